/** Numbers and names as messages show them. */
package org.helmfree.internal.text;
