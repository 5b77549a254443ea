package org.helmfree.io;

import java.util.Map;
import java.util.Optional;
import org.helmfree.Data;
import org.helmfree.io.internal.formula.Constants;
import org.helmfree.io.internal.formula.FormulaException;
import org.helmfree.io.internal.formula.Scope;
import org.helmfree.io.internal.text.Excerpt;
import org.helmfree.io.internal.text.Refusal;
import org.helmfree.io.internal.text.TextFault;

/** Formulas as problem files write them. Unlike a lambda, a formula gives the solver bounds on its values. */
public final class Formulas {
    private Formulas() {}

    /** As {@link #data(String, int, Map)}, with no constants. */
    public static Data data(String text, int dimension) {
        return data(text, dimension, Map.of());
    }

    /**
     * Compiles a formula in the coordinates, the normal, t and u. As in a lambda, one that has no meaning where the
     * data are used is 0.
     *
     * @param dimension 2 or 3: it decides the meaning of r and theta
     * @param constants by their names, numbers or formulas, which may use one another
     * @throws InputException if the text or a constant is at fault
     */
    public static Data data(String text, int dimension, Map<String, String> constants) {
        if (dimension != 2 && dimension != 3) {
            throw new IllegalArgumentException("the dimension is 2 or 3, not " + dimension);
        }
        for (String name : constants.keySet()) {
            Optional<String> objection = Constants.objectionTo(name);
            if (objection.isPresent()) {
                throw new Refusal("formula", objection.get(), Constants.RENAME);
            }
        }
        try {
            Scope scope = Scope.space(dimension).withNormal().withTime().withUnknown();
            return new Constants(constants).compile(text, scope, "");
        } catch (FormulaException fault) {
            String typed = fault.constant() == null ? text : constants.getOrDefault(fault.constant(), text);
            Excerpt excerpt = new Excerpt(typed, fault.start(), fault.end());
            throw new Refusal(new TextFault("formula", 0, excerpt, fault.reason(), fault.fix()));
        }
    }
}
