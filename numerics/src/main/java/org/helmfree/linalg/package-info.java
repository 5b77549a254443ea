/** Real and complex numbers, vectors and matrices, as the solver and its plugins exchange them. */
package org.helmfree.linalg;
