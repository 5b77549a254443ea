package org.helmfree.app.trial;

/**
 * A problem for a field v, and what is known of its solution.
 *
 * @param family what sort of problem it is
 * @param domain the keys of its {@code [domain]}
 * @param physics its equation and conditions, from {@link Toml}
 * @param finest its finest feature, which rounded coordinates move by the largest share
 * @param truth its solution
 */
record Specimen(String family, String domain, String physics, double finest, Truth truth) {}
