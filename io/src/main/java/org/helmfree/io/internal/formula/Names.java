package org.helmfree.io.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.helmfree.internal.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Gives the names in one formula their values, and explains those that have none. */
final class Names {
    private static final int LONGEST_PRODUCT = 40;

    final Scope scope;
    private final Constants constants;
    private final Map<String, Term> resolved = new HashMap<>();
    private final List<String> resolving = new ArrayList<>();

    Names(Constants constants, Scope scope) {
        this.constants = constants;
        this.scope = scope;
    }

    /** The Latin spelling of the Greek letters that are built in. */
    static String plain(String name) {
        return switch (name) {
            case "π" -> "pi";
            case "θ", "ϑ" -> "theta";
            case "φ", "ϕ" -> "phi";
            default -> name;
        };
    }

    boolean isConstant(String name) {
        return constants.definitions.containsKey(name);
    }

    boolean knows(String name) {
        return isConstant(name) || builtIn(name) != null;
    }

    Term value(Token name, int depth) {
        String definition = constants.definitions.get(name.text());
        if (definition != null && scope.variable(name.text()) != null) {
            throw new FormulaException(
                    name, "'" + name.text() + "' is a variable here, and also a constant", "rename the constant");
        }
        Term value = definition == null ? builtIn(name.text()) : defined(name, definition, depth);
        if (value == null) {
            throw unknown(name);
        }
        return value;
    }

    private @Nullable Term builtIn(String typed) {
        String name = plain(typed);
        Expr variable = scope.variable(name);
        if (variable != null) {
            return Term.real(variable);
        }
        if (name.equalsIgnoreCase("pi")) {
            return Term.of(Math.PI);
        }
        if (name.equalsIgnoreCase("e")) {
            return Term.of(Math.E);
        }
        return name.equals("i") ? Term.I : null;
    }

    private Term defined(Token name, String definition, int depth) {
        constants.used.add(name.text());
        FormulaException known = constants.faults.get(name.text());
        if (known != null) {
            throw known;
        }
        Term value = constants.numbers.getOrDefault(name.text(), resolved.get(name.text()));
        if (value != null) {
            return value;
        }
        refuseCircle(name);
        resolving.add(name.text());
        try {
            value = Parser.parse(definition, this, depth + 1);
        } catch (FormulaException fault) {
            throw fault.within(name.text());
        }
        resolving.remove(resolving.size() - 1);
        (value.isConstant() ? constants.numbers : resolved).put(name.text(), value);
        return value;
    }

    private void refuseCircle(Token name) {
        int first = resolving.indexOf(name.text());
        if (first >= 0) {
            String circle =
                    String.join(" needs ", resolving.subList(first, resolving.size())) + " needs " + name.text();
            throw new FormulaException(name, "a circular definition: " + circle, "give one of them a number");
        }
    }

    private FormulaException unknown(Token token) {
        String name = token.text();
        if (Scope.RESERVED.contains(plain(name))) {
            String allowed = scope.names().isEmpty()
                    ? "this value is one number, so use only numbers and constants"
                    : "the variables here are " + String.join(", ", scope.names());
            return new FormulaException(token, "the variable '" + name + "' has no meaning here", allowed);
        }
        if (Functions.exists(name)) {
            return new FormulaException(token, "'" + name + "' is a function", "write " + name + "(...)");
        }
        String define = "define it under [constants], as in " + name + " = 1";
        Optional<String> guess = guess(name);
        return new FormulaException(
                token,
                "'" + name + "' is not defined",
                guess.isPresent() ? "did you mean " + guess.get() + "? If not, " + define : define);
    }

    private Optional<String> guess(String name) {
        if (name.equals("j")) {
            return Optional.of("i");
        }
        for (int cut = 1; cut < Math.min(name.length(), LONGEST_PRODUCT); cut++) {
            String head = name.substring(0, cut);
            String tail = name.substring(cut);
            if (knows(tail) && knows(head)) {
                return Optional.of(head + "*" + tail);
            }
            if (knows(tail) && Functions.exists(head)) {
                return Optional.of(head + "(" + tail + ")");
            }
        }
        List<String> candidates = new ArrayList<>(constants.definitions.keySet());
        candidates.addAll(scope.names());
        candidates.addAll(List.of("pi", "i"));
        return Spelling.nearest(name, candidates);
    }
}
