package org.helmfree.internal.geometry.plane;

import java.util.Arrays;
import java.util.List;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Frame;

/** A curve of polynomial pieces, measured from an origin near it. */
final class PiecewiseCurve implements KnownCurve {
    private final CurvePiece[] pieces;
    private final double[] starts;
    private final double x;
    private final double y;
    private final double scale;

    private PiecewiseCurve(CurvePiece[] pieces, double[] starts, double x, double y, double scale) {
        this.pieces = pieces;
        this.starts = starts;
        this.x = x;
        this.y = y;
        this.scale = scale;
    }

    /** Pieces that follow one another, with positions relative to an origin. */
    static PiecewiseCurve of(List<CurvePiece> pieces, double x, double y) {
        double[] starts = new double[pieces.size() + 1];
        for (int i = 0; i < pieces.size(); i++) {
            starts[i] = pieces.get(i).from();
            starts[i + 1] = pieces.get(i).to();
        }
        return new PiecewiseCurve(pieces.toArray(new CurvePiece[0]), starts, x, y, 1);
    }

    @Override
    public void at(double t, double[] out) {
        double range = starts[pieces.length] - starts[0];
        double along = t == 1 ? starts[pieces.length] : starts[0] + t * range;
        int found = Arrays.binarySearch(starts, 1, pieces.length, along);
        pieces[found >= 0 ? found : -found - 2].at(along, out);
        out[0] = x + scale * out[0];
        out[1] = y + scale * out[1];
        out[2] *= scale * range;
        out[3] *= scale * range;
    }

    @Override
    public Curve in(Frame frame) {
        return new PiecewiseCurve(pieces, starts, frame.enter(0, x), frame.enter(1, y), scale / frame.unit());
    }

    @Override
    public double[] joints() {
        double[] joints = new double[starts.length];
        for (int i = 0; i < joints.length; i++) {
            joints[i] = (starts[i] - starts[0]) / (starts[pieces.length] - starts[0]);
        }
        return joints;
    }
}
