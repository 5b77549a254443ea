import org.jspecify.annotations.NullMarked;

/** Problem files, formulas, point files and the writers of results. */
@NullMarked
@SuppressWarnings("module") // The module that it exports to is compiled after it.
module org.helmfree.io {
    requires static transitive org.jspecify;
    requires transitive org.helmfree.core;
    requires org.helmfree.specialfunctions;
    requires com.fasterxml.jackson.core;
    requires commons.math3;
    requires java.desktop;
    requires org.apache.commons.csv;
    requires org.tomlj;

    exports org.helmfree.io;
    exports org.helmfree.io.internal.file to
            org.helmfree.app;
    exports org.helmfree.io.internal.formula to
            org.helmfree.app;
    exports org.helmfree.io.internal.output to
            org.helmfree.app;
    exports org.helmfree.io.internal.output.picture to
            org.helmfree.app;
    exports org.helmfree.io.internal.output.report to
            org.helmfree.app;
    exports org.helmfree.io.internal.text to
            org.helmfree.app;

    provides org.helmfree.spi.Provider with
            org.helmfree.io.internal.output.data.CsvWriter,
            org.helmfree.io.internal.output.data.JsonWriter,
            org.helmfree.io.internal.output.data.PvdWriter,
            org.helmfree.io.internal.output.data.VtiWriter,
            org.helmfree.io.internal.output.picture.PngWriter,
            org.helmfree.io.internal.output.report.HtmlWriter;
}
