/** The least-squares fit of a layout's fundamental solutions to boundary values, and the estimate of its error. */
package org.helmfree.mfs.internal.fit;
