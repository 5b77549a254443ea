import org.jspecify.annotations.NullMarked;

/** Time integrators: they turn time into resolvents. */
@NullMarked
module org.helmfree.timeint {
    requires static transitive org.jspecify;
    requires transitive org.helmfree.core;
    requires commons.math3;

    exports org.helmfree.timeint;

    provides org.helmfree.spi.Provider with
            org.helmfree.timeint.internal.stepping.BackwardEuler,
            org.helmfree.timeint.internal.stepping.Bdf2,
            org.helmfree.timeint.internal.stepping.CentralDifference,
            org.helmfree.timeint.internal.waves.ModalScheme,
            org.helmfree.timeint.internal.modes.ModesSolver,
            org.helmfree.timeint.internal.evolution.EvolutionSolver,
            org.helmfree.timeint.internal.laplace.FittedContour,
            org.helmfree.timeint.internal.reaction.ExponentialScheme,
            org.helmfree.timeint.internal.laplace.Talbot,
            org.helmfree.timeint.internal.laplace.Stehfest,
            org.helmfree.timeint.internal.laplace.Bromwich;
}
