package org.helmfree.io.internal.output.report;

import java.io.IOException;
import java.util.OptionalInt;
import org.helmfree.Problem;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.output.Destination;
import org.helmfree.output.Result;
import org.helmfree.output.ResultWriter;

/** {@code .html}. */
public final class HtmlWriter extends BuiltInProvider implements ResultWriter {
    public HtmlWriter() {
        super("html", NAMED_ONLY, "an interactive report in one file, which works offline");
    }

    @Override
    public boolean needsField(Problem problem, OptionalInt grid) {
        return false;
    }

    @Override
    public void write(Result result, Destination destination) throws IOException {
        new Report(result).page().write(destination.open());
    }
}
