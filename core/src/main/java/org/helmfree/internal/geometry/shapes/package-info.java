/** The providers of the built-in shapes, which turn settings into calls of {@link org.helmfree.geometry.Shapes}. */
package org.helmfree.internal.geometry.shapes;
