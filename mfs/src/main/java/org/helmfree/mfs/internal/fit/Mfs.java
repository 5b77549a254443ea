package org.helmfree.mfs.internal.fit;

import org.helmfree.Operator;
import org.helmfree.internal.providers.BuiltInProvider;
import org.helmfree.mfs.FundamentalSolution;
import org.helmfree.mfs.LayoutRequest;
import org.helmfree.mfs.SourceLayout;
import org.helmfree.mfs.internal.placed.Placement;
import org.helmfree.solver.BoundaryFit;
import org.helmfree.solver.BoundaryMethod;
import org.helmfree.solver.Targets;
import org.helmfree.solver.Task;
import org.helmfree.spi.Configured;
import org.helmfree.spi.Parameter;
import org.helmfree.spi.Settings;

/** The method of fundamental solutions. */
public final class Mfs extends BuiltInProvider implements BoundaryMethod {
    static final Parameter<Configured<FundamentalSolution>> KERNEL = Parameter.provider(
                    "kernel", "the fundamental solution; by default, the equation's", FundamentalSolution.KIND, "name")
            .optional();

    private static final Parameter<Configured<SourceLayout>> SOURCES = Parameter.provider(
                    "sources", "where the sources stand; by default, off the boundary", SourceLayout.KIND, "layout")
            .optional();

    private static final Parameter<String> FIT = Parameter.text(
                    "fit", "twice as many nodes as sources, or as many", "least-squares", "collocation")
            .orElse("least-squares");

    public Mfs() {
        super("mfs", 1, "a sum of fundamental solutions with sources outside the domain", FIT, KERNEL, SOURCES);
    }

    @Override
    public BoundaryFit start(Task task, Settings settings, Operator operator, Targets targets, double tolerance) {
        FitContext context = FitContext.of(task, settings, operator, targets, tolerance);
        LayoutRequest request = context.request(settings.get(FIT).equals("collocation"));
        ResolutionLimits.check(request);
        return new LayoutFit(context, Placement.start(request, settings.find(SOURCES)));
    }
}
