/** Layouts whose sources the user places: on a named curve or surface, or evenly off the boundary. */
package org.helmfree.mfs.internal.placed;
