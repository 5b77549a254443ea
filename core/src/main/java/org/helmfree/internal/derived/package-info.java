/** Fluxes and integrals of a solution, each with its own error estimate. */
package org.helmfree.internal.derived;
