package org.helmfree.io.internal.text;

import java.util.List;
import org.helmfree.io.Fault;
import org.helmfree.io.InputException;

/** Bad input, with its message ready to print. */
public final class Refusal extends InputException {
    private static final long serialVersionUID = 1;

    private final TextFault[] faults;

    /** With several faults, and the message that lists them. */
    public Refusal(String message, TextFault... faults) {
        super(message);
        this.faults = faults.clone();
    }

    /** With one fault. */
    public Refusal(TextFault fault) {
        this(fault.message(), fault);
    }

    /** With a fault that has no line; its place is a path or an option. */
    public Refusal(String place, String cause, String fix) {
        this(new TextFault(place, 0, Excerpt.NONE, cause, fix));
    }

    /** For work that did not fit in the heap. */
    public static Refusal ofMemory(String place, int line, String work) {
        long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
        String cause = work + " needs more than the limit of " + mebibytes + " MiB of memory";
        String fix = "make it smaller, or allow more, as with JAVA_OPTS=-Xmx" + 4 * mebibytes + "m";
        return new Refusal(new TextFault(place, line, Excerpt.NONE, cause, fix));
    }

    /** The first fault. */
    public TextFault fault() {
        return faults[0];
    }

    @Override
    public List<Fault> faults() {
        return List.of(faults);
    }
}
