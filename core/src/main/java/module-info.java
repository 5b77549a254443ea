import org.jspecify.annotations.NullMarked;

/** Geometry, problems, the resolvent, refinement to a tolerance and the plugin registry. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are compiled after it.
module org.helmfree.core {
    requires static transitive org.jspecify;
    requires transitive org.helmfree.numerics;
    requires org.locationtech.jts;

    exports org.helmfree;
    exports org.helmfree.geometry;
    exports org.helmfree.output;
    exports org.helmfree.solver;
    exports org.helmfree.spi;
    exports org.helmfree.internal.plugins to
            org.helmfree;
    exports org.helmfree.internal.data to
            org.helmfree.io,
            org.helmfree.mfs,
            org.helmfree.particular,
            org.helmfree.timeint,
            org.helmfree;
    exports org.helmfree.internal.providers to
            org.helmfree.mfs,
            org.helmfree.particular,
            org.helmfree.timeint,
            org.helmfree.io;
    exports org.helmfree.internal.search to
            org.helmfree.mfs,
            org.helmfree.particular,
            org.helmfree.timeint,
            org.helmfree,
            org.helmfree.io;
    exports org.helmfree.internal.solve to
            org.helmfree.app;
    exports org.helmfree.internal.text to
            org.helmfree.mfs,
            org.helmfree.particular,
            org.helmfree.timeint,
            org.helmfree,
            org.helmfree.io,
            org.helmfree.app;
    exports org.helmfree.internal.topology to
            org.helmfree.mfs,
            org.helmfree.timeint;
    exports org.helmfree.internal.resolvent to
            org.helmfree.particular,
            org.helmfree.mfs,
            org.helmfree.timeint;

    uses org.helmfree.spi.Provider;
    uses org.helmfree.internal.plugins.Examiner;

    provides org.helmfree.spi.Provider with
            org.helmfree.internal.steady.SteadySolver,
            org.helmfree.internal.geometry.shapes.SimpleShapes.DiscShape,
            org.helmfree.internal.geometry.shapes.SimpleShapes.EllipseShape,
            org.helmfree.internal.geometry.shapes.SimpleShapes.RectangleShape,
            org.helmfree.internal.geometry.shapes.SimpleShapes.PolygonShape,
            org.helmfree.internal.geometry.shapes.PathShape,
            org.helmfree.internal.geometry.shapes.SimpleShapes.PolarShape,
            org.helmfree.internal.geometry.shapes.CurveShape,
            org.helmfree.internal.geometry.shapes.SimpleShapes.BallShape,
            org.helmfree.internal.geometry.shapes.SimpleShapes.EllipsoidShape,
            org.helmfree.internal.geometry.shapes.SimpleShapes.BoxShape,
            org.helmfree.internal.geometry.shapes.SimpleShapes.CylinderShape,
            org.helmfree.internal.geometry.shapes.SimpleShapes.SurfaceShape,
            org.helmfree.internal.equations.HelmholtzEquation,
            org.helmfree.internal.equations.PoissonEquation,
            org.helmfree.internal.equations.DiffusionEquation,
            org.helmfree.internal.equations.WaveEquation,
            org.helmfree.internal.equations.ModesEquation,
            org.helmfree.internal.dense.QrSolver,
            org.helmfree.internal.dense.EjmlSolver;
}
