/** The fundamental solutions of Δ + k2, and the batch methods that any other kernel gets by default. */
package org.helmfree.mfs.internal.kernel;
