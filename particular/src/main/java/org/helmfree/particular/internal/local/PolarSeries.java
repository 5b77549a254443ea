package org.helmfree.particular.internal.local;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.helmfree.linalg.Complex;
import org.helmfree.numerics.internal.series.Piece;
import org.helmfree.particular.internal.Approximant;
import org.helmfree.particular.internal.local.PolarField.Shell;
import org.helmfree.particular.internal.radial.RadialEquation;
import org.helmfree.solver.Field;
import org.helmfree.solver.Task;

/** A source in harmonics about a centre. Its solution is the free-space one, by one radial equation for each degree. */
final class PolarSeries implements Approximant {
    private final Task task;
    private final double[] centre;
    private final List<Shell> shells;

    PolarSeries(Task task, double[] centre, List<Shell> shells) {
        this.task = task;
        this.centre = centre;
        this.shells = shells;
    }

    /** The outer end of each piece. */
    DoubleStream ends() {
        return shells.get(0).factors().pieces().stream().mapToDouble(Piece::to);
    }

    private boolean isComplex() {
        return shells.stream().anyMatch(shell -> shell.factors().isComplex());
    }

    Field source() {
        return new PolarField(centre, shells, isComplex(), null);
    }

    @Override
    public Field solve(Complex k2) {
        RadialEquation equation = new RadialEquation(centre.length, k2);
        List<Shell> solved = new ArrayList<>();
        for (Shell shell : shells) {
            solved.add(new Shell(shell.degree(), equation.solve(shell.factors(), shell.degree())));
        }
        boolean exterior = task.domain().isExterior();
        boolean complex = isComplex() || !k2.isReal() || (exterior && k2.re() > 0);
        Field field = new PolarField(centre, solved, complex, equation.outgoing());
        if (exterior && equation.outgoing().isLogarithm(solved.get(0).degree())) {
            Piece last = solved.get(0).factors().last();
            Complex strength = last.slopesAt(last.to()).get(0).times(last.to());
            return field.plus(Sink.inHole(task).times(complex ? strength : Complex.of(strength.re())));
        }
        return field;
    }

    @Override
    public String describe() {
        int pieces = shells.get(0).factors().pieces().size();
        return "polar series of degree " + shells.get(shells.size() - 1).degree() + " on " + pieces
                + (pieces == 1 ? " panel" : " panels");
    }
}
