package org.helmfree.io.internal.file;

import java.util.List;
import org.helmfree.Choice;
import org.helmfree.io.internal.formula.Scope;
import org.helmfree.io.internal.text.Limits;

/** Reads {@code [time]}. */
record TimeReader(ReadContext context) {
    static final String SCHEME = "scheme";

    /** The output times, in the order given. */
    double[] times(TableReader time) {
        Entry at = time.required("at", "add the times at which the answer is wanted, as in at = [0.1, 1]");
        if (at == null) {
            return new double[0];
        }
        if (at.members() != null) {
            return range(context.table(at, "time.at"));
        }
        List<Entry> items = at.oneOrMore();
        if (items.isEmpty() || items.size() > Limits.TIMES) {
            String cause = items.isEmpty() ? "there are no times" : "there are more times than the limit";
            context.faults.atKey(at, cause, "give from 1 to " + Limits.TIMES);
            return new double[0];
        }
        double[] times = new double[items.size()];
        for (int k = 0; k < times.length; k++) {
            times[k] = instant(items.get(k));
        }
        return times;
    }

    /** The scheme, which takes the table's other keys. */
    Choice scheme(TableReader time, Scope space) {
        if (time.entry.member(SCHEME) == null) {
            time.optional(SCHEME);
            time.finish("[time] without a scheme", context.homes);
            return Choice.AUTOMATIC;
        }
        Choice scheme = new Choices(context, space).read(time, SCHEME, SCHEME, true);
        return scheme == null ? Choice.AUTOMATIC : scheme;
    }

    private double instant(Entry entry) {
        double time = context.values.number(entry);
        if (time < 0) {
            context.faults.atValue(entry, "a time is negative", "the problem starts at t = 0, so give 0 or later");
        }
        return time;
    }

    private double[] range(TableReader range) {
        String fix = "write at = { from = 0, to = 1, count = 11 }";
        Entry from = range.required("from", fix);
        Entry to = range.required("to", fix);
        Entry count = range.required("count", fix);
        Entry spacing = range.optional("spacing");
        range.finish("a range of times", context.homes);
        if (from == null || to == null || count == null) {
            return new double[0];
        }
        int before = context.faults.count();
        double first = instant(from);
        double last = instant(to);
        boolean geometric = spacing != null
                && context.values.option(spacing, List.of("linear", "log")).equals("log");
        if (geometric && Math.min(first, last) == 0 && context.faults.count() == before) {
            context.faults.atValue(first == 0 ? from : to, "log spacing cannot reach 0", "give a small time instead");
        }
        double[] times = new double[context.values.count(count, first == last ? 1 : 2, Limits.TIMES)];
        int steps = times.length - 1;
        for (int k = 0; k < steps; k++) {
            times[k] =
                    geometric ? first * Math.pow(last / first, (double) k / steps) : first + (last - first) * k / steps;
        }
        times[steps] = last;
        return times;
    }
}
