package org.helmfree.internal.search;

import java.util.ArrayList;
import java.util.List;

/** What a {@link Search} found. Places are given by the chart's parameters, and sizes are shares of the chart. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public final class Findings {
    /**
     * A point of a jump or a kink, or a singular point.
     *
     * @param id is the same for all the points of one operation
     * @param at its parameters
     * @param amplitude the most by which the data change there
     */
    public record Mark(int id, double[] at, double amplitude) {}

    /**
     * The top of a peak, or a point on the crest of a ridge or in the middle of a front.
     *
     * @param id is the same for all the points of one operation
     * @param at its parameters
     * @param widths along each axis, the distance over which it falls to about a third; at most 1
     * @param amplitude about its height
     * @param rise by how many factors of e it falls at most, along the axes through it
     */
    public record Peak(int id, double[] at, double[] widths, double amplitude, double rise) {}

    /**
     * A small piece of the chart.
     *
     * @param at the parameters of its centre
     * @param measure its share of the chart
     * @param length its longest side
     * @param size for a resolved piece, the data's modulus at the centre; otherwise how much may hide in it
     */
    public record Piece(double[] at, double measure, double length, double size) {}

    private static final int MOST_PLACES = 100;

    final List<Mark> breaks = new ArrayList<>();

    final List<Peak> peaks = new ArrayList<>();
    final List<Piece> narrow = new ArrayList<>();
    final List<Piece> unresolved = new ArrayList<>();
    double mean;
    double rounded;
    boolean piecewise;

    Findings() {}

    /** On a line, every jump and kink. Otherwise, points along each. */
    public List<Mark> breaks() {
        return breaks;
    }

    public List<Peak> peaks() {
        return peaks;
    }

    /** The pieces into which details had to be cut, which make a rule for integrals near them. None on a line. */
    public List<Piece> narrow() {
        return narrow;
    }

    /**
     * At most so many of the narrow pieces, with measures that make them a rule for them all. Half are drawn evenly,
     * which favours the finest details, and half by the square of the data.
     */
    public List<Piece> representatives(int most) {
        if (narrow.size() <= most) {
            return narrow;
        }
        double total = 0;
        for (Piece piece : narrow) {
            total += piece.size * piece.size * piece.measure;
        }
        List<Piece> drawn = new ArrayList<>();
        double due = 0.5;
        for (Piece piece : narrow) {
            double share = piece.size * piece.size * piece.measure / total;
            double chance = Math.min(1, most * (1.0 / narrow.size() + (share > 0 ? share : 0)) / 2);
            due += chance;
            if (due >= 1) {
                due--;
                drawn.add(new Piece(piece.at, piece.measure / chance, piece.length, piece.size));
            }
        }
        return drawn;
    }

    /** The parameters of some of the peaks' tops, and then of some of the narrow pieces. */
    public List<double[]> places() {
        List<double[]> parameters = new ArrayList<>();
        for (int i = 0; i < peaks.size(); i += 1 + peaks.size() / MOST_PLACES) {
            parameters.add(peaks.get(i).at());
        }
        for (Piece piece : representatives(MOST_PLACES)) {
            parameters.add(piece.at());
        }
        return parameters;
    }

    /** The parameters of some of the breaks. */
    public List<double[]> placesOfBreaks() {
        List<double[]> parameters = new ArrayList<>();
        for (int i = 0; i < breaks.size(); i += 1 + breaks.size() / MOST_PLACES) {
            parameters.add(breaks.get(i).at());
        }
        return parameters;
    }

    /** Whether the data jump or kink somewhere, or their samples stay rough as if they did. */
    public boolean isPiecewise() {
        return piecewise || !breaks.isEmpty();
    }

    /** What was left when the work limit was reached. Always empty for data without bounds, where nothing is proved. */
    public List<Piece> unresolved() {
        return unresolved;
    }

    /** Roughly the mean modulus of the data. */
    public double mean() {
        return mean;
    }

    /** The most that the unresolved pieces can add to the mean modulus. */
    public double doubt() {
        double sum = 0;
        for (Piece piece : unresolved) {
            sum += piece.size * piece.measure;
        }
        return sum;
    }

    /** The most that details as narrow as the rounding of their place can add to the mean modulus. */
    public double rounded() {
        return rounded;
    }
}
