/** Closed surfaces in space: their patches, and distances from them. */
package org.helmfree.internal.geometry.space;
