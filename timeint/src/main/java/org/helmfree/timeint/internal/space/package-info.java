/** A domain's modes as a space in which Δ is diagonal, and the error estimate of an answer in it. */
package org.helmfree.timeint.internal.space;
