/**
 * Parses formulas into programs of real operations. A program runs on blocks of doubles, on {@code Wide} numbers
 * where those would overflow, and on intervals, which bound it over a cell.
 */
package org.helmfree.io.internal.formula;
