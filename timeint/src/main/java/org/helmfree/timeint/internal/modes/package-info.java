/** The lowest eigenvalues and eigenfunctions of −Δ, read from a modal space. */
package org.helmfree.timeint.internal.modes;
