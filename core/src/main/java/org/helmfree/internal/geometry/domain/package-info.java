/** Domains and shapes as users get them: bodies put together as an outline less its holes, and checked. */
package org.helmfree.internal.geometry.domain;
