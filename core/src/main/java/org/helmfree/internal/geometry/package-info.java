/** What shapes of both dimensions share: bodies, bounding boxes and their tree, and the names of parts. */
package org.helmfree.internal.geometry;
