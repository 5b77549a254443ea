/** Text files in any usual encoding, the limits on input, and faults that point at a line. */
package org.helmfree.io.internal.text;
