/**
 * The plugin interfaces for time schemes. Most need only {@link org.helmfree.timeint.SteppingScheme} or
 * {@link org.helmfree.timeint.InversionScheme}.
 */
package org.helmfree.timeint;
