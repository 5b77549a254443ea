/** The choice of a time scheme for an equation that evolves. */
package org.helmfree.timeint.internal.evolution;
