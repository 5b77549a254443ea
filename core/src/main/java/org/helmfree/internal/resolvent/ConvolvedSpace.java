package org.helmfree.internal.resolvent;

import org.helmfree.linalg.Vector;
import org.helmfree.solver.SourceSpace;

/**
 * A space whose sums are convolutions, so that it needs no dense matrix, and which blurs what it takes. Its nodes are a
 * quadrature rule inside the domain. In that rule's inner product, the map from values through {@link #coefficients}
 * to {@link #atNodes} is symmetric, with eigenvalues from 0 to 1.
 */
public interface ConvolvedSpace extends SourceSpace {
    /** The coefficients of a source that is much closer to these values, at many times the cost. It is not linear. */
    Vector fit(Vector values);

    /** The values at the nodes of the source with these coefficients. */
    Vector atNodes(Vector coefficients);

    /** The coefficients of a u with u − Δu/λ² = f, given those of f. It is the sum of {@link #solutions} for −λ²·f. */
    Vector smoothed(Vector coefficients, double lambdaSquared);

    /** The same sources, with nodes that can also integrate a layer e<sup>−λ·distance</sup> along the boundary. */
    ConvolvedSpace resolving(double lambda);
}
