/** Orthogonal polynomials, adaptive piecewise series of them, and harmonics on the circle and the sphere. */
package org.helmfree.numerics.internal.series;
