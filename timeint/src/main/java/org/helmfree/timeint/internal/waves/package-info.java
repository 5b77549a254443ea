/** The wave equation as a sum of modes that move exactly in time. */
package org.helmfree.timeint.internal.waves;
