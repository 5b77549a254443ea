/** The tests of a provider's mathematics, one set for each kind of plugin. */
package org.helmfree.internal.checks;
