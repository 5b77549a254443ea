/** Radial basis functions, and the methods that use them: quasi-interpolation on a lattice, and collocation. */
package org.helmfree.particular.internal.rbf;
