/** The providers of the built-in dense solvers. Their algebra is in the module numerics. */
package org.helmfree.internal.dense;
