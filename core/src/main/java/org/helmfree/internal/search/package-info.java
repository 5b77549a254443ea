/**
 * Interval arithmetic, and the subdivision that uses it to find what data do between samples. Data that are
 * {@link org.helmfree.internal.search.Enclosable}, as formulas are, bound themselves over a cell; others are sampled.
 */
package org.helmfree.internal.search;
