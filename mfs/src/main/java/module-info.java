import org.jspecify.annotations.NullMarked;

/** The method of fundamental solutions: it meets the boundary conditions. */
@NullMarked
module org.helmfree.mfs {
    requires static transitive org.jspecify;
    requires transitive org.helmfree.core;
    requires org.helmfree.specialfunctions;

    exports org.helmfree.mfs;

    provides org.helmfree.spi.Provider with
            org.helmfree.mfs.internal.automatic.OutlineProvider,
            org.helmfree.mfs.internal.automatic.RingProvider,
            org.helmfree.mfs.internal.automatic.SolidProvider,
            org.helmfree.mfs.internal.fit.Mfs,
            org.helmfree.mfs.internal.kernel.HelmholtzSolution,
            org.helmfree.mfs.internal.placed.CircleLayout,
            org.helmfree.mfs.internal.placed.OffsetLayout,
            org.helmfree.mfs.internal.placed.PolarLayout,
            org.helmfree.mfs.internal.placed.SphereLayout;
}
