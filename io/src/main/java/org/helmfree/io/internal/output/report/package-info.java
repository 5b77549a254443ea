/** The HTML report: one page that holds its figures, its data and the script that colours the field. */
package org.helmfree.io.internal.output.report;
