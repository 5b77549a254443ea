package org.helmfree.particular.internal.survey;

import org.helmfree.Data;

/** A source that is cut out of another along its jumps, and so has no feature that the other lacks. */
public interface SourcePart {
    Data whole();

    /** Whether a feature of the whole is this part's own. */
    boolean owns(Feature feature);
}
