/** The providers of the built-in equations. */
package org.helmfree.internal.equations;
