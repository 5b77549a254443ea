package org.helmfree.io.internal.output.picture;

import java.io.IOException;
import java.util.OptionalInt;
import org.helmfree.Problem;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.output.Destination;
import org.helmfree.output.Result;
import org.helmfree.output.ResultWriter;

/** {@code .png}. */
public final class PngWriter extends BuiltInProvider implements ResultWriter {
    public PngWriter() {
        super("png", NAMED_ONLY, "a picture of the field, with axes and a colour bar");
    }

    @Override
    public boolean needsField(Problem problem, OptionalInt grid) {
        return false;
    }

    @Override
    public void write(Result result, Destination destination) throws IOException {
        new FieldPicture(result).sheet().write(destination.open());
    }
}
