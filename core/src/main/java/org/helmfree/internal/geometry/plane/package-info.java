/** Closed outlines in the plane: their curves, how they are built and checked, and distances from them. */
package org.helmfree.internal.geometry.plane;
