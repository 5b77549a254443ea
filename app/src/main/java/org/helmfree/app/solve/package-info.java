/** {@code helmfree solve}, and its summary for the terminal. */
package org.helmfree.app.solve;
