/** One call of the solver: it frames the problem, refines to the tolerance, and judges and presents the answer. */
package org.helmfree.internal.solve;
