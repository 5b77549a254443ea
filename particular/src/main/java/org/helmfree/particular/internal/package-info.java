/** What all the methods share: an approximant of a source, its measured misfit, and its refinement. */
package org.helmfree.particular.internal;
