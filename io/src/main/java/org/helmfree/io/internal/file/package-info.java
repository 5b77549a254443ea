/** Reads a problem file's TOML into a problem, a table at a time, and collects every fault on the way. */
package org.helmfree.io.internal.file;
