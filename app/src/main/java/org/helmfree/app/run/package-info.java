/** One solve of a problem file, with its limits and its progress line, for {@code solve} and for each run of a sweep. */
package org.helmfree.app.run;
