/** Steady problems: one application of the resolvent, with advice on resonances, gaps and unbalanced fluxes. */
package org.helmfree.internal.steady;
