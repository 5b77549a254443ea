/** {@code helmfree check}: a problem file validated, and described in words. */
package org.helmfree.app.check;
