/** {@code helmfree study}: a sweep whose runs are measured against a reference, for their error, order and time. */
package org.helmfree.app.study;
