package org.helmfree.internal.topology;

/**
 * A region between two walls that meet: at a vertex in 2D, or in the cross-section of an edge in 3D.
 *
 * @param angle between the walls, through the region: above π if the wedge is re-entrant
 * @param dirichletWalls how many of the two give the value of u. A Robin wall acts as a Neumann wall this close up
 */
public record Wedge(double angle, int dirichletWalls) {
    /**
     * The least λ > 0 for which r<sup>λ</sup>·sin λθ or r<sup>λ</sup>·cos λθ meets both walls' homogeneous conditions:
     * π/angle between walls of one kind, and half of that between a Dirichlet and a Neumann wall.
     */
    public double exponent() {
        return Math.PI / angle / (dirichletWalls == 1 ? 2 : 1);
    }
}
