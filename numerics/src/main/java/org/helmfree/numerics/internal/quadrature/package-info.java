/** Quadrature rules on an interval. */
package org.helmfree.numerics.internal.quadrature;
