/** One solve of a problem file, with its limits and its progress line, alone or as a run of a sweep. */
package org.helmfree.app.run;
