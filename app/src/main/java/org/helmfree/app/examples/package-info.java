/** {@code helmfree examples}: lists and copies the problem files that come with the program. */
package org.helmfree.app.examples;
