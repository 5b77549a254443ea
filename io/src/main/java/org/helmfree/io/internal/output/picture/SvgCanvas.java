package org.helmfree.io.internal.output.picture;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.Locale;
import org.helmfree.io.internal.output.Digits;
import org.helmfree.io.internal.output.Markup;

/** Draws figures as SVG. */
public final class SvgCanvas implements Canvas {
    private static final double FLATNESS = 0.05;

    private final StringBuilder svg = new StringBuilder();

    private SvgCanvas() {}

    /** A figure as one {@code svg} element, with a description for those who cannot see it. */
    public static String render(Graphic<Canvas> figure, String description) {
        SvgCanvas canvas = new SvgCanvas();
        figure.draw(canvas);
        String width = number(figure.width());
        String height = number(figure.height());
        return "<svg role=\"img\" aria-label=\"" + Markup.escape(description) + "\" width=\"" + width + "\" height=\""
                + height + "\" viewBox=\"0 0 " + width + " " + height + "\">\n" + canvas.svg + "</svg>\n";
    }

    @Override
    public void fill(Shape shape, int colour) {
        boolean evenOdd = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
        path(shape, "fill=\"" + css(colour) + "\"" + (evenOdd ? " fill-rule=\"evenodd\"" : ""));
    }

    @Override
    public void stroke(Shape shape, int colour, double width) {
        path(shape, "fill=\"none\" stroke=\"" + css(colour) + "\" stroke-width=\"" + number(width) + "\"");
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor, double size, int colour) {
        boolean upwards = anchor == Anchor.UPWARDS;
        svg.append("<text transform=\"translate(" + number(x) + " " + number(y) + ")" + (upwards ? " rotate(-90)" : ""))
                .append("\" y=\"" + number(Canvas.baseline(size)) + "\" font-size=\"" + number(size))
                .append("\" text-anchor=\""
                        + (upwards ? "middle" : anchor.name().toLowerCase(Locale.ROOT)))
                .append("\" fill=\"" + css(colour) + "\">" + Markup.escape(text) + "</text>\n");
    }

    private void path(Shape shape, String style) {
        svg.append("<path ").append(style).append(" d=\"");
        double[] at = new double[6];
        String last = "";
        for (PathIterator path = shape.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            int type = path.currentSegment(at);
            String step = type == PathIterator.SEG_CLOSE
                    ? "Z"
                    : (type == PathIterator.SEG_MOVETO ? "M" : "L") + number(at[0]) + " " + number(at[1]);
            if (!step.equals(last)) {
                svg.append(step);
            }
            last = step;
        }
        svg.append("\"/>\n");
    }

    private static String css(int colour) {
        return String.format(Locale.ROOT, "#%06x%02x", colour & 0xffffff, colour >>> 24);
    }

    private static String number(double value) {
        return Digits.full(Math.round(10 * value) / 10.0);
    }
}
