/** Where a source has spots, fronts and jumps, and the measurement of a misfit around them. */
package org.helmfree.particular.internal.survey;
