/**
 * Figures of fields, boundaries and charts, drawn once for PNG and SVG. Their sizes, counts and thresholds are
 * empirical: they trade detail against clutter and time, and change no result.
 */
package org.helmfree.io.internal.output.picture;
