/** Methods for sources with local trouble: about one centre, along one direction, or term by term. */
package org.helmfree.particular.internal.local;
