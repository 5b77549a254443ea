package org.helmfree.io.internal.text;

/** The release that this is. */
public final class Version {
    /** The version in the build's pom.xml; a test holds the two together. */
    public static final String NUMBER = "0.1.0";

    private Version() {}
}
