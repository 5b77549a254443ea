/** Time schemes that invert the Laplace transform: one resolvent for each node s, and weighted sums of the results. */
package org.helmfree.timeint.internal.laplace;
