/** What all writers share: a solution's numbers, their digits, tables and grids, and files that appear whole. */
package org.helmfree.io.internal.output;
