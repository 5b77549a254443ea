package org.helmfree.internal.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.List;

/** A module's {@code provides} as a file of {@code META-INF/services}, which is all that is read outside a layer. */
final class ModuleServices extends URLStreamHandler {
    private final byte[] lines;

    private ModuleServices(List<String> providers) {
        lines = String.join("\n", providers).getBytes(UTF_8);
    }

    static URL file(String name, List<String> providers) throws IOException {
        return new URL("provides", null, -1, name, new ModuleServices(providers));
    }

    @Override
    protected URLConnection openConnection(URL url) {
        return new URLConnection(url) {
            @Override
            public void connect() {}

            @Override
            public InputStream getInputStream() {
                return new ByteArrayInputStream(lines);
            }
        };
    }
}
