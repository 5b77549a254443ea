/** {@code helmfree plugins}: lists providers, checks a plugin's mathematics and writes a new plugin's project. */
package org.helmfree.app.plugins;
