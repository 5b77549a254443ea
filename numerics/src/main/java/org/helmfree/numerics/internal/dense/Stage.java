package org.helmfree.numerics.internal.dense;

/** Which half of x = R⁻¹·Qᴴ·b a solve carries out. The halves are signed so that R's diagonal is positive. */
enum Stage {
    /** Both. */
    WHOLE,

    /** Qᴴ alone. */
    REFLECTION,

    /** R⁻¹ alone. */
    SUBSTITUTION
}
