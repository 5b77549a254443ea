/** The user's data as the methods read them: in the frame, and as fields. */
package org.helmfree.internal.data;
