import org.jspecify.annotations.NullMarked;

/** The command line, sweeps and the commands for plugins. */
@NullMarked
module org.helmfree.app {
    requires static transitive org.jspecify;
    requires org.helmfree.io;
    requires com.fasterxml.jackson.core;
    requires com.google.common;
    requires com.google.guice;
    requires info.picocli;
    requires jakarta.inject;

    opens org.helmfree.app.examples;
    opens org.helmfree.app.run;
    opens org.helmfree.app.solve;
    opens org.helmfree.app.study;
    opens org.helmfree.app.check;
    opens org.helmfree.app.cli;
    opens org.helmfree.app.plugins;
}
