/** The domain as a partition into regions: vertices, edges and faces, and the singular exponents where they meet. */
package org.helmfree.internal.topology;
