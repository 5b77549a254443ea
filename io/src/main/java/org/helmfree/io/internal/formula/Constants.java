package org.helmfree.io.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The user's named numbers and formulas, which may refer to one another in any order, and the compiler of formulas that
 * use them. A named formula may hold variables; they are those of the place where the name is used. Not thread-safe,
 * though the formulas that it makes are.
 */
public final class Constants {
    /** The fix for a name to which there is an {@linkplain #objectionTo objection}. */
    public static final String RENAME = "rename it, with letters, digits and _ alone, as in a_0";

    /** A variable of curves alone, so other problems may use the name for a constant. */
    private static final String CURVE_PARAMETER = "s";

    final Map<String, String> definitions;
    /** The outcome of each definition that is the same in every scope: a number, or a fault of its own. */
    final Map<String, Term> numbers = new HashMap<>();

    final Map<String, FormulaException> faults = new HashMap<>();
    final Set<String> used = new HashSet<>();
    private final Scope everyVariable;

    /** Takes each name with the text of its formula. */
    public Constants(Map<String, String> definitions) {
        this.definitions = new LinkedHashMap<>(definitions);
        List<String> variables = new ArrayList<>(Scope.RESERVED);
        if (!definitions.containsKey(CURVE_PARAMETER)) {
            variables.add(CURVE_PARAMETER);
        }
        this.everyVariable = Scope.of(variables);
    }

    /** Why a constant cannot have this name, if it cannot. */
    public static Optional<String> objectionTo(String name) {
        if (!Lexer.isName(name)) {
            return Optional.of("a formula could not spell the name '" + name + "'");
        }
        if (Scope.RESERVED.contains(Names.plain(name))) {
            return Optional.of("'" + name + "' is a variable, so it cannot be a constant");
        }
        return Names.plain(name).equals("pi") ? Optional.of("'" + name + "' is built in") : Optional.empty();
    }

    /** Whether a formula compiled so far uses this constant. */
    public boolean isUsed(String name) {
        return used.contains(name);
    }

    /**
     * Checks one definition, with every variable allowed.
     *
     * @throws FormulaException if it, or one that it needs, is at fault
     */
    public void check(String name) {
        boolean wasUsed = isUsed(name);
        try {
            Parser.parse(name, new Names(this, everyVariable), 0);
        } catch (FormulaException fault) {
            faults.put(name, fault);
            throw fault;
        }
        if (!wasUsed) {
            used.remove(name);
        }
    }

    /**
     * Compiles a formula.
     *
     * @param key where the problem file gives it, for faults that show only when it is evaluated
     * @throws FormulaException if the text, or a constant that it uses, is at fault
     */
    public CompiledFormula compile(String text, Scope scope, String key) {
        return new CompiledFormula(text.strip(), key, Parser.parse(text, new Names(this, scope), 0));
    }
}
