/** Quadrature rules over the inside of a domain, from strips in the plane and slices, rays or lines in space. */
package org.helmfree.internal.geometry.cells;
