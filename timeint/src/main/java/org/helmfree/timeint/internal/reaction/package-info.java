/** Diffusion with a reaction term, by adaptive exponential collocation in a modal space. */
package org.helmfree.timeint.internal.reaction;
