package org.helmfree.spi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.helmfree.Choice;
import org.helmfree.Data;
import org.helmfree.ProblemException;
import org.helmfree.geometry.Points;
import org.helmfree.internal.text.Notation;
import org.helmfree.internal.text.Spelling;
import org.helmfree.linalg.Complex;

/** Checks the values of one table against the declared parameters, and gives each its declared type. */
final class Coercion {
    private final Registry registry;
    private final String table;
    private boolean pinsSize;

    Coercion(Registry registry, String table) {
        this.registry = registry;
        this.table = table;
    }

    Settings settings(String owner, List<Parameter<?>> parameters, Map<?, ?> given) {
        List<String> names = new ArrayList<>();
        for (Parameter<?> parameter : parameters) {
            names.add(parameter.name());
        }
        for (Object name : given.keySet()) {
            if (!names.contains(String.valueOf(name))) {
                String fix = names.isEmpty() ? "remove it" : Spelling.advice(String.valueOf(name), names, "parameters");
                throw new ProblemException(String.valueOf(name), owner + " has no parameter " + name, fix).under(table);
            }
        }
        Map<String, Object> values = new HashMap<>();
        for (Parameter<?> parameter : parameters) {
            Object value = given.get(parameter.name());
            if (value != null) {
                values.put(parameter.name(), coerce(parameter, value));
                pinsSize |= parameter.isSize();
            } else if (parameter.isRequired()) {
                throw new ProblemException(table, owner + " needs " + parameter.name(), "add it: " + parameter.help());
            }
        }
        return new Settings(table, values, pinsSize);
    }

    private Object coerce(Parameter<?> parameter, Object value) {
        return switch (parameter.type()) {
            case NUMBER -> Double.valueOf(number(parameter, value));
            case INTEGER -> Integer.valueOf(integer(parameter, value));
            case COMPLEX -> complex(parameter, value);
            case TEXT -> text(parameter, as(String.class, "text", parameter, value));
            case VECTOR -> vector(parameter, as(double[].class, "a list of 2 or 3 numbers", parameter, value));
            case POINTS -> as(Points.class, "a list of points", parameter, value);
            case DATA -> value instanceof Data ? value : Data.of(complex(parameter, value));
            case FORMULA -> value instanceof Formula ? value : new Constant(number(parameter, value));
            case PROVIDER -> provider(parameter, value);
            case TABLES -> tables(parameter, value);
        };
    }

    private record Constant(double value) implements Formula {
        @Override
        public double at(double... variables) {
            return value;
        }
    }

    private <T> T as(Class<T> type, String wanted, Parameter<?> parameter, Object value) {
        if (!type.isInstance(value)) {
            throw refuse(parameter, "is not " + wanted, "give " + parameter.help());
        }
        return type.cast(value);
    }

    private double number(Parameter<?> parameter, Object value) {
        double number = as(Number.class, "a real number", parameter, value).doubleValue();
        Parameter.Range range = parameter.range();
        if (!range.contains(number)) {
            String low = (range.includesMin() ? "at least " : "above ") + Notation.format(range.min());
            String high = Double.isFinite(range.max()) ? " and at most " + Notation.format(range.max()) : "";
            String rule = Double.isFinite(range.min()) ? low + high : "finite";
            String fault = "is " + Notation.format(number) + (number > range.max() ? ", past the limit" : "");
            throw refuse(parameter, fault, "make it " + rule);
        }
        return number;
    }

    private int integer(Parameter<?> parameter, Object value) {
        double number = number(parameter, value);
        if (number != (int) number) {
            throw refuse(parameter, "is " + Notation.format(number), "make it a whole number below two billion");
        }
        return (int) number;
    }

    private Complex complex(Parameter<?> parameter, Object value) {
        if (value instanceof Complex complex) {
            return new Complex(number(parameter, complex.re()), number(parameter, complex.im()));
        }
        return Complex.of(number(parameter, value));
    }

    private String text(Parameter<?> parameter, String text) {
        for (String option : parameter.words()) {
            if (option.equalsIgnoreCase(text)) {
                return option;
            }
        }
        if (!parameter.words().isEmpty()) {
            throw refuse(parameter, "cannot be \"" + text + "\"", "use one of " + String.join(", ", parameter.words()));
        }
        return text;
    }

    private double[] vector(Parameter<?> parameter, double[] vector) {
        if (vector.length < 2 || vector.length > 3) {
            throw refuse(parameter, "has " + vector.length + " numbers", "give one for each axis, 2 or 3 in all");
        }
        for (double component : vector) {
            number(parameter, component);
        }
        return vector.clone();
    }

    private Configured<Provider> provider(Parameter<?> parameter, Object value) {
        Choice choice = value instanceof String name ? Choice.of(name) : as(Choice.class, "a name", parameter, value);
        Configured<Provider> nested = registry.configure(parameter.words().get(0), choice, keyOf(parameter));
        pinsSize |= nested.settings().pinsSize();
        return nested;
    }

    private List<Settings> tables(Parameter<?> parameter, Object value) {
        if (!(value instanceof List<?> list)) {
            throw refuse(parameter, "is not a list of tables", "give " + parameter.help());
        }
        List<Settings> tables = new ArrayList<>();
        for (Object entry : list) {
            if (!(entry instanceof Map<?, ?> map)) {
                throw refuse(parameter, "holds something that is not a table", "give " + parameter.help());
            }
            Coercion member = new Coercion(registry, keyOf(parameter) + "[" + tables.size() + "]");
            tables.add(member.settings("an entry of " + parameter.name(), parameter.members(), map));
        }
        return List.copyOf(tables);
    }

    private String keyOf(Parameter<?> parameter) {
        return table.isEmpty() ? parameter.name() : table + "." + parameter.name();
    }

    private ProblemException refuse(Parameter<?> parameter, String fault, String fix) {
        return new ProblemException(keyOf(parameter), parameter.name() + " " + fault, fix);
    }
}
