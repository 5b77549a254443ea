package org.helmfree.io.internal.text;

/** The largest input that is read. Each is checked before the memory for it is taken; docs/limits.md lists them. */
public final class Limits {
    /** Bytes of a problem file. */
    public static final int PROBLEM_FILE_BYTES = 4 << 20;
    /** Levels of arrays and tables in a problem file. */
    public static final int NESTING = 32;
    /** Characters of a formula. */
    public static final int FORMULA_LENGTH = 100_000;
    /** Levels of brackets, signs, powers and constants in a formula. */
    public static final int FORMULA_DEPTH = 200;
    /** Names under [constants]. */
    public static final int CONSTANTS = 10_000;
    /** Bytes of a point file. */
    public static final int POINT_FILE_BYTES = 256 << 20;
    /** Characters in one line of a point file. */
    public static final int LINE_LENGTH = 100_000;
    /** Points in a list or a file. */
    public static final int POINTS = 2_000_000;
    /** Entries of [[boundary]], and of [[domain.holes]]. */
    public static final int ENTRIES = 10_000;
    /** Output times. */
    public static final int TIMES = 100_000;
    /** Reported values: points times output times. */
    public static final int RESULTS = 20_000_000;
    /** Points along the longest side of the output grid. */
    public static final int GRID = 4_000;
    /** Faults that are reported for one file. */
    public static final int FAULTS = 50;

    private Limits() {}
}
