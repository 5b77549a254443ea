/** Data that change in time, as sums of products φ(x)·θ(t) in which each θ is a piecewise polynomial. */
package org.helmfree.timeint.internal.history;
