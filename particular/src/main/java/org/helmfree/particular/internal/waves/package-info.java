/** Sources as sums of plane waves: by Fourier extension, a windowed transform, or least squares in the domain. */
package org.helmfree.particular.internal.waves;
