/** The Helmholtz solve that every problem is reduced to: a particular solution plus a boundary fit. */
package org.helmfree.internal.resolvent;
