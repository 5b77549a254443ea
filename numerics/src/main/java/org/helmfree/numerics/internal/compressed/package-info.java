/** Least squares and fast sums for kernel matrices that are too large to form. */
package org.helmfree.numerics.internal.compressed;
