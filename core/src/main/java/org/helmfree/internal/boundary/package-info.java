/** Places the conditions on a domain, cutting its boundary wherever they change or their data are not smooth. */
package org.helmfree.internal.boundary;
