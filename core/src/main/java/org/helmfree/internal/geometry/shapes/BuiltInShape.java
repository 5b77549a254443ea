package org.helmfree.internal.geometry.shapes;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Shape;
import org.helmfree.internal.geometry.Places;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.spi.Formula;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;
import org.helmfree.spi.ShapeProvider;

/** What the built-in shapes' providers share. */
abstract class BuiltInShape extends BuiltInProvider implements ShapeProvider {
    static final Parameter<double[]> CENTER =
            Parameter.vector("center", "the centre; the origin if left out").optional();

    private record OneVariable(Formula formula) implements DoubleUnaryOperator {
        @Override
        public double applyAsDouble(double variable) {
            return formula.at(variable);
        }
    }

    private final List<String> aliases;

    BuiltInShape(String name, List<String> aliases, String help, List<Parameter<?>> parameters) {
        super(name, NAMED_ONLY, help, parameters.toArray(new Parameter<?>[0]));
        this.aliases = aliases;
    }

    /** Faults are keyed by the bare names of the parameters. */
    abstract Shape shape(Settings settings);

    @Override
    public Shape create(Settings settings) {
        try {
            return shape(settings);
        } catch (ProblemException fault) {
            throw fault.under(settings.refuse(fault.fault(), fault.fix()).key());
        }
    }

    static double[] centre(Settings settings) {
        return settings.find(CENTER).orElse(new double[0]);
    }

    static double[] vector(Settings settings, Parameter<double[]> parameter, int dimension) {
        return Places.checked(parameter.name(), settings.get(parameter), dimension);
    }

    static DoubleUnaryOperator ofOneVariable(Formula formula) {
        return new OneVariable(formula);
    }

    @Override
    public List<String> aliases() {
        return aliases;
    }
}
