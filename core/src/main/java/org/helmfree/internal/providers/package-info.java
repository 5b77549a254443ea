/** What the built-in providers of all modules share. */
package org.helmfree.internal.providers;
