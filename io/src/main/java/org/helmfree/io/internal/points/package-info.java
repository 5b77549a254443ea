/**
 * Reads points from tables whose separator, decimal mark and header are unknown. Its thresholds are empirical, and
 * trade how many layouts are read against how often one is refused as ambiguous.
 */
package org.helmfree.io.internal.points;
