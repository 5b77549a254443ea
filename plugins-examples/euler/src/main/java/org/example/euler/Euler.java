package org.example.euler;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.linalg.Complex;
import org.helmfree.spi.Settings;
import org.helmfree.timeint.InversionScheme;

/** Abate and Whitt's inversion: the trapezoid rule on a vertical line, summed by Euler's binomial average. */
public final class Euler implements InversionScheme {
    @Override
    public String name() {
        return "euler";
    }

    @Override
    public String help() {
        return "Laplace transform, inverted by Euler summation: a digit for about three solves";
    }

    @Override
    public List<Node> nodes(int solves, Settings settings) {
        int averaged = solves / 2;
        double shift = Math.max(1, averaged) * Math.log(10) / 3;
        List<Node> nodes = new ArrayList<>();
        double binomial = Math.pow(2, -averaged);
        double share = 0;
        // From the last term back, each has a larger share in the average of the partial sums.
        for (int back = 0; back < solves; back++) {
            int k = solves - 1 - back;
            share += binomial;
            binomial *= (averaged - back) / (back + 1.0);
            double weight = Math.exp(shift) * Math.pow(-1, k) * (k == 0 ? share / 2 : share);
            nodes.add(new Node(new Complex(shift, k * Math.PI), Complex.of(weight)));
        }
        return nodes;
    }
}
