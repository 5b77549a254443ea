/** The automatic layouts in 2D: rows of sources along walls, ladders of dipoles at corners, and a distant ring. */
package org.helmfree.mfs.internal.outline;
