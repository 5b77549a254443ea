/** Schemes that take equal steps, and the states, resolvents and error estimate that they are given. */
package org.helmfree.timeint.internal.stepping;
