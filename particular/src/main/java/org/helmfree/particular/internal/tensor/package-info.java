/** Boxes, arrays with an index for each axis, and fields that are sums of products over the axes. */
package org.helmfree.particular.internal.tensor;
