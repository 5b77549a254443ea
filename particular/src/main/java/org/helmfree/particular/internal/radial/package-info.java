/** The Helmholtz equation for one angular harmonic, as an ordinary differential equation in the radius. */
package org.helmfree.particular.internal.radial;
