/**
 * Reads and writes files as the command line does: {@link org.helmfree.io.ProblemFile} reads a problem, {@link
 * org.helmfree.io.Formulas} compiles a formula, and {@link org.helmfree.io.ResultFiles} writes a solution.
 */
package org.helmfree.io;
