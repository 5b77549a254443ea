package org.helmfree.internal.geometry.domain;

import java.util.List;
import org.helmfree.geometry.Shape;
import org.helmfree.internal.geometry.Body;
import org.helmfree.internal.geometry.PartNames;

/** The one implementation of {@link Shape}: a domain of one body. */
public final class BodyShape extends BodyDomain implements Shape {
    private BodyShape(Body body, String name) {
        super(List.of(body), List.of(name), false);
    }

    /** The shape of a body, with no name. */
    public static Shape of(Body body) {
        body.bounds().requireComputable();
        return new BodyShape(body, "");
    }

    @Override
    public Shape named(String name) {
        return new BodyShape(bodies().get(0), PartNames.checked(name));
    }
}
