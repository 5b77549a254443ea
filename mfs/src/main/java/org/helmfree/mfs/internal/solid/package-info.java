/** The automatic layout for solids: point sources off the faces, and sheets of dipoles beside the singular edges. */
package org.helmfree.mfs.internal.solid;
