/** The plugin interfaces of the method of fundamental solutions: kernels, and named and automatic layouts. */
package org.helmfree.mfs;
