/** The command line's entry point: the tree of commands, the Guice root, and what becomes of a failure. */
package org.helmfree.app;
