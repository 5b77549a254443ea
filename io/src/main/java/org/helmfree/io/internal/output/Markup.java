package org.helmfree.io.internal.output;

/** Keeps text text in HTML, SVG and XML. */
public final class Markup {
    private static final int REPLACEMENT = 0xfffd;

    private Markup() {}

    /** Text that is safe between tags and in a quoted attribute. Characters that XML forbids are replaced. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '&' -> escaped.append("&amp;");
                case '"', '\'', '\t', '\n', '\r' ->
                    escaped.append("&#").append(c).append(';');
                default -> escaped.appendCodePoint(isAllowed(c) ? c : REPLACEMENT);
            }
        });
        return escaped.toString();
    }

    private static boolean isAllowed(int c) {
        return c >= ' ' && Character.getType(c) != Character.SURROGATE && c != 0xfffe && c != 0xffff;
    }
}
