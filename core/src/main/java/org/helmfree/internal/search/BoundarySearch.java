package org.helmfree.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.helmfree.Data;
import org.helmfree.geometry.Curve;
import org.helmfree.geometry.Patch;
import org.helmfree.solver.Task;

/** Searches a task's boundary pieces for what their data do from place to place, at any time that it asks for. */
public final class BoundarySearch {
    /** The first samples along a curve and across a patch. */
    private static final int ALONG = 96;

    private static final int ACROSS = 60;

    private BoundarySearch() {}

    /** The first parameter of what is found is the curve's. */
    public static Findings along(Task task, Curve curve, Data data) {
        return search(task, Charts.along(curve, 0, 1), data).sampling(ALONG).run();
    }

    /** The first two parameters of what is found are those of the patch's {@linkplain Charts#on chart}. */
    public static Findings on(Task task, Patch patch, Data data, boolean signs) {
        Search search = search(task, Charts.on(patch), data).sampling(ACROSS);
        return (signs ? search.signs() : search).run();
    }

    /** A condition's value and those of its coefficients, as far as they change from place to place. */
    public static List<Data> varying(Task task, int condition) {
        List<Data> all = new ArrayList<>(task.boundary().coefficients(condition));
        all.add(task.boundary().values().get(condition));
        List<Data> varying = new ArrayList<>();
        for (Data data : all) {
            if (data.dependsOnSpace()) {
                varying.add(data);
            }
        }
        return varying;
    }

    /** Data without bounds are read at the last time alone: they may be zero, or undefined, at the start. */
    private static Search search(Task task, Chart piece, Data data) {
        double last = task.times().isEmpty() ? 0 : task.times().get(task.times().size() - 1);
        Chart chart = last > 0 && data.dependsOnTime() && Enclosable.of(data).isPresent()
                ? piece.during(0, last).watching(JetSample.Watch.SPACE)
                : piece.at(last);
        return new Search(data, chart).checking(task::checkpoint);
    }
}
