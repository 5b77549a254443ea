package org.helmfree.internal.providers;

/**
 * Marks a built-in that the first release did not have. A plugin may have taken its name before it, and must keep
 * working, so the built-in gives way where any other pair of one name is an error.
 */
public interface LaterAddition {}
