package org.example.jdk;

import com.sun.net.httpserver.Headers;
import java.net.http.HttpClient;
import java.sql.Timestamp;
import java.util.ServiceLoader;
import org.helmfree.geometry.Shape;
import org.helmfree.geometry.Shapes;
import org.helmfree.spi.Provider;
import org.helmfree.spi.Settings;
import org.helmfree.spi.ShapeProvider;

/** Its help tells what it can reach. */
public final class Reach implements ShapeProvider {
    @Override
    public String name() {
        return "reach";
    }

    @Override
    public String help() {
        boolean found = ServiceLoader.load(Provider.class).stream().anyMatch(offer -> offer.type() == Reach.class);
        return String.join(
                " ",
                HttpClient.class.getModule().getName(),
                Timestamp.class.getModule().getName(),
                Headers.class.getModule().getName(),
                found ? "found" : "lost");
    }

    @Override
    public Shape create(Settings settings) {
        return Shapes.disc(1);
    }
}
