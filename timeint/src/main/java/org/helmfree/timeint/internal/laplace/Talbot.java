package org.helmfree.timeint.internal.laplace;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.linalg.Complex;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.InversionScheme;

/** Talbot's inversion: the trapezoid rule on the contour that Trefethen, Weideman and Schmelzer optimised. */
public final class Talbot extends BuiltInProvider implements InversionScheme {

    /** The contour is s·t = N·(SCALE·θ·cot(PITCH·θ) − SHIFT + i·RISE·θ), for θ from −π to π and N = 2·solves. */
    private static final double SCALE = 0.5017;

    private static final double PITCH = 0.6407;
    private static final double SHIFT = 0.6122;
    private static final double RISE = 0.2645;

    private static final Parameter<Integer> SIZE = Parameter.integer("solves", "Helmholtz solves on each contour")
            .between(1, 64)
            .size();

    public Talbot() {
        super(
                "talbot",
                NAMED_ONLY,
                "Laplace transform for diffusion, inverted on Talbot's contour: about a digit for each solve.",
                SIZE);
    }

    @Override
    public Parameter<Integer> size() {
        return SIZE;
    }

    @Override
    public List<Node> nodes(int solves, Settings settings) {
        List<Node> nodes = new ArrayList<>();
        for (int k = 0; k < solves; k++) {
            double angle = (k + 0.5) * Math.PI / solves;
            double turn = PITCH * angle;
            Complex s = new Complex(SCALE * angle / Math.tan(turn) - SHIFT, RISE * angle).times(2 * solves);
            Complex slope = new Complex(SCALE * (1 / Math.tan(turn) - turn / Math.pow(Math.sin(turn), 2)), RISE);
            nodes.add(new Node(s, s.exp().times(slope).times(new Complex(0, -2))));
        }
        return nodes;
    }
}
