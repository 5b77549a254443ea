package org.helmfree.io.internal.output.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.helmfree.io.internal.output.Markup.escape;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.helmfree.io.internal.output.Resources;
import org.helmfree.io.internal.output.TextTable;
import org.helmfree.io.internal.output.picture.Canvas;
import org.helmfree.io.internal.output.picture.Graphic;
import org.helmfree.io.internal.output.picture.SvgCanvas;
import org.helmfree.io.internal.text.Version;

/** A report's page, built from the top down. Every string that it is given is text, unless it is called html. */
public final class Page {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private final String title;
    private final String equation;
    private final StringBuilder facts = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private boolean inSection;

    /** With its heading. */
    public Page(String title, String equation) {
        this.title = title;
        this.equation = equation;
    }

    /** A resource with its slots filled. What fills one is not searched for more. */
    static String template(String name, Map<String, String> html) throws IOException {
        return SLOT.matcher(Resources.text(Page.class, name))
                .replaceAll(slot -> Matcher.quoteReplacement(html.getOrDefault(slot.group(1), "")));
    }

    /** Adds the status under the heading. */
    public void status(String text, boolean good) {
        facts.append(
                "<div><dt>Status</dt><dd class=\"" + (good ? "good" : "bad") + "\">" + escape(text) + "</dd></div>\n");
    }

    /** Adds a figure under the heading. */
    public void fact(String name, String value) {
        facts.append("<div><dt>" + escape(name) + "</dt><dd>" + escape(value) + "</dd></div>\n");
    }

    /** Adds something that the reader must not miss. */
    public void notice(String text) {
        body.append("<p class=\"notice\">" + escape(text) + "</p>\n");
    }

    /** Starts a section, in which all that follows goes. */
    public void section(String heading) {
        body.append(inSection ? "</div></section>\n" : "");
        body.append("<section><h2>" + escape(heading) + "</h2><div class=\"items\">\n");
        inSection = true;
    }

    /** Adds a figure. */
    public void figure(Graphic<Canvas> figure, String caption) {
        body.append("<figure>" + SvgCanvas.render(figure, caption))
                .append("<figcaption>" + escape(caption) + "</figcaption></figure>\n");
    }

    /** Adds a table. */
    public void table(TextTable table) {
        body.append("<div class=\"table\"><table><thead>");
        row("th", table.headings());
        body.append("</thead><tbody>\n");
        table.rows().forEach(cells -> row("td", cells));
        body.append("</tbody></table>");
        if (table.omitted() > 0) {
            body.append("<p class=\"note\">" + table.omitted() + " rows are left out.</p>");
        }
        body.append("</div>\n");
    }

    private void row(String tag, List<String> cells) {
        body.append("<tr>");
        cells.forEach(cell -> body.append("<" + tag + ">" + escape(cell) + "</" + tag + ">"));
        body.append("</tr>\n");
    }

    /** Adds a list under a small heading. */
    public void list(String heading, List<String> lines) {
        body.append("<div class=\"list\"><h3>" + escape(heading) + "</h3><ul>");
        lines.forEach(line -> body.append("<li>" + escape(line) + "</li>"));
        body.append("</ul></div>\n");
    }

    /** Adds a section with the problem file. */
    public void source(String text) {
        section("Problem file");
        body.append("<pre>");
        for (String line : text.lines().toList()) {
            body.append(line.strip().startsWith("#") ? "<i>" + escape(line) + "</i>" : escape(line))
                    .append('\n');
        }
        body.append("</pre>\n");
    }

    void html(String html) {
        body.append(html);
    }

    /** Writes the page, with its style inside it. */
    public void write(OutputStream out) throws IOException {
        Map<String, String> slots = Map.of(
                "title", escape(title),
                "equation", escape(equation),
                "facts", facts.toString(),
                "body", body + (inSection ? "</div></section>" : ""),
                "style", Resources.text(Page.class, "page.css"),
                "version", Version.NUMBER);
        out.write(template("page.html", slots).getBytes(UTF_8));
    }
}
