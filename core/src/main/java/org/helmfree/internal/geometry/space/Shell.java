package org.helmfree.internal.geometry.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Frame;
import org.helmfree.geometry.Patch;
import org.helmfree.internal.geometry.Body;
import org.helmfree.internal.geometry.Bounds;
import org.helmfree.internal.geometry.PartNames;
import org.helmfree.internal.geometry.plane.Loop;
import org.helmfree.internal.text.Notation;

/** A closed surface: a {@link LocalSolid}, scaled and moved. Only the move meets the rounding of the user's coordinates. */
public final class Shell implements Body {
    /** Each patch is searched for contacts from this many tiles each way. */
    private static final int CONTACT_TILES = 12;

    private static final int CONTACT_WALKS = 8;

    private final LocalSolid solid;
    private final double[] origin;
    private final double scale;
    private final Bounds bounds;

    private Shell(LocalSolid solid, double[] origin, double scale) {
        this.solid = solid;
        this.origin = origin;
        this.scale = scale;
        Bounds own = solid.bounds();
        bounds = new Bounds()
                .add(place(0, own.low(0)), place(1, own.low(1)), place(2, own.low(2)))
                .add(place(0, own.high(0)), place(1, own.high(1)), place(2, own.high(2)));
    }

    private Shell(LocalSolid solid, double[] origin, Bounds bounds) {
        this.solid = solid;
        this.origin = origin;
        this.bounds = bounds;
        scale = 1;
    }

    private double place(int axis, double own) {
        return origin[axis] + scale * own;
    }

    public static Shell ellipsoid(double a, double b, double c, double[] centre) {
        return new Shell(new Ellipsoid(a, b, c), centre, 1);
    }

    public static Shell box(double[] min, double[] max) {
        Bounds asTyped = new Bounds().add(min[0], min[1], min[2]).add(max[0], max[1], max[2]);
        return new Shell(new Cuboid(asTyped.width(0), asTyped.width(1), asTyped.width(2)), min, asTyped);
    }

    public static Shell cylinder(double radius, double height, double[] centre) {
        return new Shell(new Cylinder(radius, height / 2), centre, 1);
    }

    public static Shell surface(DoubleBinaryOperator radius, double[] centre) {
        return new Shell(new PatchSolid(List.of(new StarSurface(radius)), List.of()), centre, 1);
    }

    /** Patches with normals that point out, and a name for each. */
    public static Shell of(List<Patch> patches, List<String> names) {
        if (patches.isEmpty()) {
            throw new ProblemException("", "the solid has no patches", "give at least one");
        }
        List<String> checked = new ArrayList<>();
        for (String name : names) {
            checked.add(PartNames.checked(name));
        }
        return new Shell(new PatchSolid(List.copyOf(patches), checked), new double[3], 1);
    }

    private final class Placed implements Patch {
        private final Patch patch;

        Placed(Patch patch) {
            this.patch = patch;
        }

        @Override
        public void at(double u, double v, double[] out) {
            patch.at(u, v, out);
            for (int axis = 0; axis < 3; axis++) {
                out[axis] = place(axis, out[axis]);
                out[3 + axis] *= scale;
                out[6 + axis] *= scale;
            }
        }

        @Override
        public Patch.Topology topology() {
            return patch.topology();
        }
    }

    /** Its surface, with normals pointing out of the solid. */
    public List<Patch> patches() {
        List<Patch> placed = new ArrayList<>();
        for (Patch patch : solid.patches()) {
            placed.add(new Placed(patch));
        }
        return placed;
    }

    /** The names of one patch: one or none. */
    public List<String> names(int patch) {
        return solid.names().isEmpty() ? List.of() : List.of(solid.names().get(patch));
    }

    /** Its cross-section at a height strictly within its bounds, if that has a closed solid. */
    public Optional<Loop> section(double z) {
        return solid.section((z - origin[2]) / scale, scale, origin);
    }

    /** The point from which the solid is most likely to see all its surface. */
    public double[] starCentre() {
        return solid.names().isEmpty()
                ? origin.clone()
                : new double[] {bounds.middle(0), bounds.middle(1), bounds.middle(2)};
    }

    @Override
    public int dimension() {
        return 3;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }

    @Override
    public double measure() {
        return solid.volume() * scale * scale * scale;
    }

    @Override
    public double signedDistance(double x, double y, double z, double reach) {
        return scale
                * solid.signedDistance(
                        (x - origin[0]) / scale, (y - origin[1]) / scale, (z - origin[2]) / scale, reach / scale);
    }

    @Override
    public List<String> partNames() {
        return List.copyOf(new LinkedHashSet<>(solid.names()));
    }

    @Override
    public double[] anyPoint() {
        return Arrays.copyOf(Patches.at(patches().get(0), 0.5, 0.5), 3);
    }

    @Override
    public Optional<double[]> meeting(Body other, double gap) {
        Optional<double[]> contact = reaching(other, gap);
        return contact.isPresent() ? contact : ((Shell) other).reaching(this, gap);
    }

    /** Walks over this surface towards the other, from the tiles that are nearest to it. */
    private Optional<double[]> reaching(Body other, double gap) {
        PatchWalk.Height apart = (x, y, z) -> Math.abs(other.signedDistance(x, y, z, Double.POSITIVE_INFINITY));
        record Start(PatchTile tile, double height) {}
        List<Start> starts = new ArrayList<>();
        for (PatchTile tile : PatchTile.cover(patches(), CONTACT_TILES)) {
            if (tile.bounds().widened(gap).meets(other.bounds())) {
                starts.add(new Start(tile, tile.height(apart)));
            }
        }
        starts.sort((one, two) -> Double.compare(one.height(), two.height()));
        for (Start start : starts.subList(0, Math.min(CONTACT_WALKS, starts.size()))) {
            double side = start.tile().bounds().diagonal();
            PatchWalk walk = start.tile().walk();
            if (start.height() < side && walk.minimise(apart, side) <= gap) {
                return Optional.of(Arrays.copyOf(walk.here(), 3));
            }
        }
        return Optional.empty();
    }

    @Override
    public Shell in(Frame frame) {
        double[] moved = {frame.enter(0, origin[0]), frame.enter(1, origin[1]), frame.enter(2, origin[2])};
        return new Shell(solid, moved, scale / frame.unit());
    }

    @Override
    public boolean isSame(Body other) {
        return other instanceof Shell shell
                && solid.equals(shell.solid)
                && scale == shell.scale
                && Arrays.equals(origin, shell.origin);
    }

    @Override
    public String toString() {
        if (solid instanceof Ellipsoid round) {
            boolean ball = round.a() == round.b() && round.b() == round.c();
            double[] radii = {scale * round.a(), scale * round.b(), scale * round.c()};
            return (ball
                            ? "ball of radius " + Notation.format(radii[0])
                            : "ellipsoid with radii " + Notation.format(radii))
                    + " at " + Notation.format(origin);
        }
        return (solid instanceof Cuboid ? "box " : solid instanceof Cylinder ? "cylinder " : "solid ") + bounds.span(3);
    }
}
