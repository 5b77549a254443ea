/** Loops over plain arrays, written so that the JIT compiler vectorises them. All other algebra stands on these. */
package org.helmfree.numerics.internal.arrays;
