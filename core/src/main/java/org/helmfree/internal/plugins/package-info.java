/** Loads plugin jars, each in a class loader of its own, and turns their failures into messages. */
package org.helmfree.internal.plugins;
