/** Root finding in one variable. */
package org.helmfree.numerics.internal.roots;
