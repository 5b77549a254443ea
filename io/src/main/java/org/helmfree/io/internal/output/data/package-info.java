/** The writers of numbers for other programs: CSV, JSON and VTK. */
package org.helmfree.io.internal.output.data;
