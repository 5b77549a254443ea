/** Closed-form particular solutions of polynomial sources. */
package org.helmfree.particular.internal.polynomial;
