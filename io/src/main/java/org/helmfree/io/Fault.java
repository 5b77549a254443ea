package org.helmfree.io;

/** Something wrong in the input, with its place. Not for users to implement. */
public interface Fault {
    /** The path of the file that is at fault, or the word {@code formula} for a formula given as text. */
    String file();

    /** The line in that file, counted from 1; 0 if the fault has none, as when a file cannot be written. */
    int line();

    /** What is wrong, without a full stop. */
    String cause();

    /** What to do about it, without a full stop. */
    String fix();
}
