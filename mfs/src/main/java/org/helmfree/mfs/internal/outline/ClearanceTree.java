package org.helmfree.mfs.internal.outline;

/**
 * How far a source may stand off a closed polygon before it comes too near another part of it. A tree of bounding
 * circles over runs of sides keeps each query near logarithmic.
 */
final class ClearanceTree {
    /** A curve may pass this share of a side's length behind it: one that turns by 0.3 along it sags by 0.3/8. */
    private static final double SAG = 0.06;

    /** A distance in the frame that rounding can explain. */
    private static final double TOUCHING = 1e-13;

    private static final int LEAF_SIDES = 4;

    private final double[] xs;
    private final double[] ys;
    private final boolean[] curved;

    /** The centre and radius of each node of the tree, whose children are at twice its index and the next. */
    private final double[][] circles;

    ClearanceTree(double[] xs, double[] ys, boolean[] curved) {
        this.xs = xs;
        this.ys = ys;
        this.curved = curved;
        this.circles = new double[3][4 * Integer.highestOneBit(curved.length / LEAF_SIDES + 1)];
        enclose(1, 0, curved.length);
    }

    private void enclose(int node, int from, int to) {
        double x = (xs[from] + xs[to] + 2 * xs[(from + to) / 2]) / 4;
        double y = (ys[from] + ys[to] + 2 * ys[(from + to) / 2]) / 4;
        double square = 0;
        for (int i = from; i <= to; i++) {
            square = Math.max(square, (xs[i] - x) * (xs[i] - x) + (ys[i] - y) * (ys[i] - y));
        }
        circles[0][node] = x;
        circles[1][node] = y;
        circles[2][node] = Math.sqrt(square);
        if (to - from > LEAF_SIDES) {
            enclose(2 * node, from, (from + to) / 2);
            enclose(2 * node + 1, (from + to) / 2, to);
        }
    }

    /** The largest d, up to {@code most}, for which a point d along the foot's direction stays {@code clear·d} away. */
    double beside(OutlinePoint foot, double clear, double most) {
        return search(1, 0, curved.length, foot, clear, most);
    }

    private double search(int node, int from, int to, OutlinePoint foot, double clear, double most) {
        double x = foot.x() + most * foot.nx() - circles[0][node];
        double y = foot.y() + most * foot.ny() - circles[1][node];
        double reach = most + circles[2][node];
        if (x * x + y * y > reach * reach) {
            return most;
        }
        if (to - from > LEAF_SIDES) {
            double first = search(2 * node, from, (from + to) / 2, foot, clear, most);
            return search(2 * node + 1, (from + to) / 2, to, foot, clear, first);
        }
        double room = most;
        for (int side = from; side < to; side++) {
            room = Math.min(room, Math.min(toPoint(side, foot, clear), toSide(side, foot, clear)));
        }
        return room;
    }

    /** The smaller root d of |v − d·n| = clear·d. */
    private double toPoint(int point, OutlinePoint foot, double clear) {
        double x = xs[point] - foot.x();
        double y = ys[point] - foot.y();
        double ahead = x * foot.nx() + y * foot.ny();
        double square = x * x + y * y;
        double discriminant = ahead * ahead - (1 - clear * clear) * square;
        return ahead > TOUCHING && discriminant > 0
                ? square / (ahead + Math.sqrt(discriminant))
                : Double.POSITIVE_INFINITY;
    }

    /** The d at which the circle of radius clear·d first touches a side between its ends. */
    private double toSide(int side, OutlinePoint foot, double clear) {
        double alongX = xs[side + 1] - xs[side];
        double alongY = ys[side + 1] - ys[side];
        double length = OutlinePoint.norm(alongX, alongY);
        double x = foot.x() - xs[side];
        double y = foot.y() - ys[side];
        // Only a side's outer face, on its right, can be met from outside the domain.
        double gap = (x * alongY - y * alongX) / length;
        double closing = clear - (foot.nx() * alongY - foot.ny() * alongX) / length;
        if (!(gap > (curved[side] ? SAG * length : TOUCHING)) || closing <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double d = gap / closing;
        double contact = ((x + d * foot.nx()) * alongX + (y + d * foot.ny()) * alongY) / (length * length);
        return contact >= 0 && contact <= 1 ? d : Double.POSITIVE_INFINITY;
    }
}
