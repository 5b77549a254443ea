import org.jspecify.annotations.NullMarked;

/** Dense and compressed algebra, quadrature and series. It knows no differential equation. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are compiled after it.
module org.helmfree.numerics {
    requires static transitive org.jspecify;
    requires ejml.core;
    requires ejml.ddense;

    exports org.helmfree.linalg;
    exports org.helmfree.numerics.internal.arrays to
            org.helmfree.core,
            org.helmfree.mfs,
            org.helmfree.particular,
            org.helmfree.timeint,
            org.helmfree;
    exports org.helmfree.numerics.internal.dense to
            org.helmfree.core,
            org.helmfree.mfs,
            org.helmfree.particular,
            org.helmfree.timeint,
            org.helmfree;
    exports org.helmfree.numerics.internal.roots to
            org.helmfree.core,
            org.helmfree.mfs,
            org.helmfree.particular,
            org.helmfree.timeint;
    exports org.helmfree.numerics.internal.quadrature to
            org.helmfree.core,
            org.helmfree.mfs,
            org.helmfree.particular,
            org.helmfree.timeint,
            org.helmfree;
    exports org.helmfree.numerics.internal.series to
            org.helmfree.core,
            org.helmfree.mfs,
            org.helmfree.particular,
            org.helmfree.timeint;
}
