package org.helmfree.app.trial;

/**
 * Pieces of a problem file. Each takes a specimen's own terms, for a field v on a body of unit size, and poses them for
 * u = level + rise·v on a body of size L.
 */
final class Toml {
    /** Insulates what the other conditions leave. */
    static final String INSULATED = "[[boundary]]\nneumann = 0\n";

    private Toml() {}

    /** Δv + k2·v = source. */
    static String steady(double k2, Object source) {
        if (k2 == 0) {
            return "[equation]\ntype = 'poisson'\nsource = 'rise*(%s)/L^2'\n".formatted(source);
        }
        return "[equation]\ntype = 'helmholtz'\nk2 = '%s/L^2'\nsource = '(rise*(%s) + %1$s*level)/L^2'\n"
                .formatted(k2, source);
    }

    /** v_t = Δv + term, until a time. The key says whether the term is a "source" or a "reaction", which may use V. */
    static String diffusion(String key, String term, Object initial, double time) {
        return """
                [equation]
                type = 'diffusion'
                diffusivity = 'L^2'
                %s = 'rise*(%s)'
                [initial]
                u = 'level + rise*(%s)'
                [time]
                at = %s
                """.formatted(key, term, initial, time);
    }

    /** a·v + b·∂v/∂n = g on a part, with b either 0 or 1, and a = 1 if b = 0. */
    static String on(String part, double a, double b, Object g) {
        return "[[boundary]]\non = '%s'\n%s\n".formatted(part, condition(a, b, g));
    }

    /** v = 0 where a test holds. */
    static String heldWhere(String test) {
        return "[[boundary]]\nwhere = '%s'\n%s\n".formatted(test, condition(1, 0, 0));
    }

    private static String condition(double a, double b, Object g) {
        if (b == 0) {
            return "dirichlet = 'level + rise*(%s)'".formatted(g);
        }
        if (a == 0) {
            return "neumann = 'rise*(%s)/L'".formatted(g);
        }
        return "robin = { a = '%s/L', b = 1, value = '(%1$s*level + rise*(%s))/L' }".formatted(a, g);
    }
}
