/** A plugin that needs more of the JDK than helmfree does, and has a service of its own. It makes no connection. */
module org.example.jdk {
    requires org.helmfree;
    requires java.net.http;
    requires java.sql;
    requires jdk.httpserver;

    uses org.helmfree.spi.Provider;

    provides org.helmfree.spi.Provider with
            org.example.jdk.Reach;
}
