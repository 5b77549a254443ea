/** Factorisations of dense matrices, and ways to pick and join their parts. Only this package calls EJML. */
package org.helmfree.numerics.internal.dense;
