package org.helmfree.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.helmfree.Data;
import org.helmfree.geometry.Domain;
import org.helmfree.geometry.Points;
import org.helmfree.numerics.internal.arrays.Masks;
import org.helmfree.numerics.internal.quadrature.GaussRule;
import org.helmfree.solver.Task;
import org.jspecify.annotations.Nullable;

/**
 * A quadrature rule for a formula with jumps, or with peaks that fall between the nodes of a smooth rule. The domain's
 * bounding box is halved wherever the formula's bounds show such a detail, the cell with the largest error first. A cell
 * that one jump or wall crosses is integrated on each side of it.
 *
 * @param points its nodes
 * @param shares their weights, as shares of the domain
 * @param background a place that is typical of the domain away from the details
 * @param doubt a bound on its error in the formula's mean
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record DetailRule(Points points, double[] shares, Points background, double doubt) {
    /** A detail hides if it is still there in a cell this long, times the band: a quarter of the nodes' spacing. */
    private static final double HIDDEN = 0.5;

    /** A detail below this share of the formula's spread is passed over. No estimate counts it, so it must be tiny. */
    private static final double FAINT = 1e-10;

    /** For the integral of the formula itself: the most cells by dimension, and the band. */
    private static final int[] CELLS_OF_AN_INTEGRAL = {0, 0, 40_000, 12_000};

    private static final double BAND_OF_AN_INTEGRAL = 16;

    /** These take about a tenth of a second, and follow a circle to about 1e-5 of its area. */
    private static final int MOST_CELLS = 3000;

    /** A long thin line that is not along an axis gets more, until its relative error is below this. */
    private static final int MOST_CELLS_WHILE_ROUGH = 16_000;

    private static final double ROUGH = 0.03;

    /** No cell is halved below this share of the box, so that rounding does not blur it. */
    private static final double NARROWEST = 1e-11;

    /** Gauss nodes along each axis: this many, one more for each 2/band of length, and more where the formula varies. */
    private static final int LEAST_NODES = 2;

    private static final int NODES_FOR_VARIATION = 3;

    /** What a search finds: a rule if one is needed, and whether it passed over details that move with t or u. */
    public record Found(Optional<DetailRule> rule, boolean moves) {}

    /** A cell, with the axis along which to halve it and the error of leaving it whole. */
    private record Piece(
            Cell cell, ComplexJet jet, @Nullable Cut cut, boolean detailed, int axis, double error) {}

    /** The formula's value at a point of the chart. */
    private record Reading(double[] at, double value) {}

    /**
     * Looks for details.
     *
     * @param chart the domain's bounding box, with the times and the values of u for which the rule must hold
     * @param band the highest wavenumber of the functions that the formula is multiplied by
     * @param accuracy relative to how far the formula departs from its background
     */
    public static Found search(Task task, Data data, Chart chart, double band, double accuracy) {
        Optional<Enclosable> formula = data.dependsOnSpace() ? Enclosable.of(data) : Optional.empty();
        if (formula.isEmpty()) {
            return new Found(Optional.empty(), false);
        }
        Builder search = new Builder(task, formula.get(), chart.watching(JetSample.Watch.SPACE), band);
        Optional<DetailRule> rule =
                search.hides() ? Optional.of(search.rule(search.pieces(MOST_CELLS, accuracy), 0)) : Optional.empty();
        return new Found(rule, search.moves);
    }

    /** Rules of a lower and a higher order for the integral of a formula at time 0, or none if it has no details. */
    public static List<DetailRule> ofTwoOrders(Task task, Data data, double accuracy) {
        Chart chart = Chart.box(task.domain().min(), task.domain().max()).at(0);
        return Enclosable.of(data)
                .map(formula -> new Builder(task, formula, chart, BAND_OF_AN_INTEGRAL))
                .filter(Builder::hides)
                .map(builder -> {
                    List<Piece> pieces = builder.pieces(CELLS_OF_AN_INTEGRAL[chart.dimension()], accuracy);
                    return List.of(builder.rule(pieces, 0), builder.rule(pieces, 1));
                })
                .orElse(List.of());
    }

    /** Whether a detail that matters is too fine for the nodes, so that {@link #search} would give a rule. */
    public static boolean hides(Task task, Data data, Chart chart, double band) {
        return Enclosable.of(data)
                .map(formula -> new Builder(task, formula, chart, band).hides())
                .orElse(false);
    }

    private static final class Builder {
        private final Task task;
        private final Domain domain;
        private final Enclosable formula;
        private final Chart chart;
        private final double band;

        private final double[] sides;

        /** The box's measure over the domain's. */
        private final double excess;

        private final List<double[]> parameters = new ArrayList<>();
        private final List<Double> shares = new ArrayList<>();
        private Reading background;
        private boolean moves;

        Builder(Task task, Enclosable formula, Chart chart, double band) {
            this.task = task;
            this.domain = task.domain();
            this.formula = formula;
            this.chart = chart;
            this.band = band;

            sides = new double[domain.dimension()];
            Arrays.setAll(sides, axis -> domain.max()[axis] - domain.min()[axis]);
            excess = Arrays.stream(sides).reduce(1, (a, b) -> a * b) / domain.measure();
            background = new Reading(new double[sides.length], 0);
        }

        /** Whether a detail that matters is too fine for the nodes. It also sets the background. */
        boolean hides() {
            Cell whole = Cell.whole(sides.length);
            if (formula.enclose(chart.over(whole)).details().isEmpty()) {
                return false;
            }
            double faint = FAINT * findBackground();
            Deque<Cell> open = new ArrayDeque<>(List.of(whole));
            for (int count = 0; !open.isEmpty() && count < MOST_CELLS; count++) {
                Piece piece = piece(open.pop(), faint);
                if (piece != null && piece.detailed()) {
                    if (length(piece.cell(), piece.axis()) * band < HIDDEN) {
                        return true;
                    }
                    open.push(piece.cell().half(piece.axis(), false));
                    open.push(piece.cell().half(piece.axis(), true));
                }
            }
            return !open.isEmpty();
        }

        /** Takes the sample with the median value for the background, and returns the spread of the samples' values. */
        private double findBackground() {
            Points samples = task.interiorSamples();
            List<Reading> found = new ArrayList<>();
            for (int i = 0; i < samples.size(); i++) {
                double[] at = samples.get(i);
                Arrays.setAll(at, axis -> (at[axis] - domain.min()[axis]) / sides[axis]);
                found.add(new Reading(at, value(formula.enclose(chart.over(Cell.around(at, 0))))));
            }
            found.sort(Comparator.comparingDouble(Reading::value));
            background = found.get(found.size() / 2);
            return found.get(found.size() - 1).value() - found.get(0).value();
        }

        /** The value at a cell's centre, with an imaginary part mixed in at a slope that no data share. */
        private static double value(ComplexJet jet) {
            double value = jet.re().witness(0) + Math.E / Math.PI * jet.im().witness(0);
            return Double.isFinite(value) ? value : 0;
        }

        private double length(Cell cell, int axis) {
            return cell.width(axis) * sides[axis];
        }

        /** None if the cell is outside the domain. Details that are no larger than {@code faint} are passed over. */
        private @Nullable Piece piece(Cell cell, double faint) {
            task.checkpoint();
            Cut wall = excess > 1 + NARROWEST ? Cut.wall(domain, chart, cell) : null;
            if (wall != null && !wall.crosses()) {
                if (wall.value() > 0) {
                    return null;
                }
                wall = null;
            }
            ComplexJet jet = formula.enclose(chart.over(cell));
            List<Detail> details = fixed(jet, faint);
            double amplitude = details.stream().mapToDouble(Detail::amplitude).sum();
            Cut cut = wall;
            double doubt = amplitude / 2;
            if (wall != null) {
                doubt += wall.doubt() * (Math.abs(value(jet) - background.value()) + amplitude);
            } else if (!details.isEmpty()
                    && details.stream().allMatch(detail -> isSameSwitch(detail, details.get(0)))) {
                cut = Cut.of(details.get(0).argument(), sides.length);
                doubt = cut.doubt() * amplitude;
            }
            if (!Double.isFinite(doubt) && cell.width(cell.longest()) < Math.sqrt(NARROWEST)) {
                // At a pole: an integrable one adds a few times what the cell's centre says.
                doubt = 4 * Math.abs(value(jet));
            }
            return new Piece(cell, jet, cut, !details.isEmpty(), axis(cell, details), doubt * cell.measure() * excess);
        }

        private static boolean isSameSwitch(Detail detail, Detail first) {
            return detail.kind() == Detail.Kind.SWITCH
                    && Math.abs(detail.argument().witness(0))
                            == Math.abs(first.argument().witness(0))
                    && detail.argument()
                            .slope(0)
                            .abs()
                            .equals(first.argument().slope(0).abs());
        }

        /** The details that stay in place. A moving one's argument changes by more than the cell accounts for. */
        private List<Detail> fixed(ComplexJet jet, double faint) {
            List<Detail> fixed = new ArrayList<>();
            for (Detail detail : jet.details()) {
                Jet argument = detail.argument();
                if (detail.amplitude() > faint) {
                    if (argument.range().width() > 2.1 * argument.reach() + NARROWEST) {
                        moves = true;
                    } else {
                        fixed.add(detail);
                    }
                }
            }
            return fixed;
        }

        /** The longest of the axes along which a detail's argument changes much; without details, the longest. */
        private int axis(Cell cell, List<Detail> details) {
            int best = -1;
            for (int axis = 0; axis < sides.length; axis++) {
                boolean matters = details.isEmpty();
                for (Detail detail : details) {
                    matters |= !(detail.argument().slope(axis).magnitude()
                            < detail.argument().reach() / 8);
                }
                best = matters && (best < 0 || length(cell, axis) > length(cell, best)) ? axis : best;
            }
            return best;
        }

        /** Cells that cover the domain: no more than about so many, unless those leave it rough. */
        List<Piece> pieces(int cells, double accuracy) {
            PriorityQueue<Piece> open = new PriorityQueue<>(Comparator.comparingDouble((Piece p) -> -p.error())
                    .thenComparingDouble(p -> -p.cell().measure()));
            List<Piece> done = new ArrayList<>();
            List<Cell> next = List.of(Cell.whole(sides.length));
            double mass = 0;
            for (int count = 0; ; count += next.size()) {
                for (Cell cell : next) {
                    Piece piece = piece(cell, 0);
                    if (piece != null) {
                        (cell.width(piece.axis()) > NARROWEST ? open : done).add(piece);
                        mass += mass(piece);
                    }
                }
                Piece worst = open.peek();
                double allowed = mass * (count > cells ? Math.max(accuracy, ROUGH) : accuracy);
                if (worst == null
                        || count > Math.max(cells, MOST_CELLS_WHILE_ROUGH)
                        || worst.error() * open.size() <= allowed) {
                    break;
                }
                mass -= mass(open.remove());
                next = List.of(
                        worst.cell().half(worst.axis(), false), worst.cell().half(worst.axis(), true));
            }
            done.addAll(open);
            return done;
        }

        /** The rule on some cells, with so many further nodes along each axis. */
        DetailRule rule(List<Piece> pieces, int further) {
            parameters.clear();
            shares.clear();
            double doubt = 0;
            for (Piece piece : pieces) {
                doubt += Double.isFinite(piece.error()) ? piece.error() : 4 * mass(piece);
                fill(piece, further, 0, new double[sides.length], piece.cell().measure() * excess);
            }
            Points all = chart.sample(parameters).points();
            int[] kept = Masks.indices(domain.contains(all));
            return new DetailRule(
                    all.select(kept),
                    Arrays.stream(kept).mapToDouble(shares::get).toArray(),
                    chart.sample(List.of(background.at())).points(),
                    doubt);
        }

        private double mass(Piece piece) {
            return Math.abs(value(piece.jet()) - background.value())
                    * piece.cell().measure()
                    * excess;
        }

        /** Adds Gauss nodes along one axis after another, and last along the one that crosses the cut. */
        private void fill(Piece piece, int further, int depth, double[] offsets, double share) {
            Cell cell = piece.cell();
            if (depth == sides.length) {
                double[] point = new double[depth];
                Arrays.setAll(point, axis -> cell.at(axis, offsets[axis]));
                parameters.add(point);
                shares.add(share);
                return;
            }
            Cut cut = piece.cut();
            int axis = cut == null ? depth : (cut.steepest() + 1 + depth) % sides.length;
            double[] breaks = cut == null ? new double[] {-1, 1} : cut.breaks(axis, offsets);
            double slope = piece.jet().re().slope(axis).magnitude()
                    + piece.jet().im().slope(axis).magnitude();
            int least = LEAST_NODES + further + (slope > 0 && !piece.detailed() ? NODES_FOR_VARIATION : 0);
            for (int b = 1; b < breaks.length; b++) {
                double half = (breaks[b] - breaks[b - 1]) / 2;
                GaussRule rule = GaussRule.of(least + (int) Math.round(band * half * length(cell, axis) / 2));
                for (int i = 0; i < rule.size(); i++) {
                    double[] inner = offsets.clone();
                    inner[axis] = breaks[b - 1] + 2 * half * rule.node(i);
                    fill(piece, further, depth + 1, inner, share * half * rule.weight(i));
                }
            }
        }
    }
}
