/** Factorisations of dense matrices. */
package org.helmfree.numerics.internal.dense;
