package org.helmfree.app;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.helmfree.Equation;
import org.junit.jupiter.api.Test;

/** Holds the compiled classes to the design. */
class DependenciesTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .importPaths(Stream.of(
                            "specialfunctions",
                            "numerics",
                            "core",
                            "particular",
                            "mfs",
                            "timeint",
                            "solver",
                            "io",
                            "app")
                    .map(module -> Path.of("..", module, "target", "classes"))
                    .toList());

    /** The steps of a Helmholtz solve, other than expanding its source. */
    private static final Set<String> STEPS =
            Set.of("Task.fit", "Task.refine", "Expansion.solve", "BoundaryFit.solve", "BoundaryFit.coefficients");

    /** An exported class may call its implementation, which in turn uses exported types, so those are left out. */
    private static final class InternalPackages implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName();
            return name.matches("org\\.helmfree\\.((\\w+\\.)?internal|app)\\b.*")
                    ? SliceIdentifier.of(name)
                    : SliceIdentifier.ignore();
        }

        @Override
        public String getDescription() {
            return "internal packages";
        }
    }

    @Test
    void noCycleJoinsInternalPackages() {
        slices().assignedFrom(new InternalPackages()).should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void everySolverAndSchemeGoesThroughTheResolvent() {
        noClasses()
                .that()
                .resideInAnyPackage("org.helmfree.timeint..", "org.helmfree.internal..")
                .and()
                .resideOutsideOfPackage("org.helmfree.internal.resolvent")
                .should()
                .accessTargetWhere(describe("a step of a Helmholtz solve", DependenciesTest::isStep))
                .check(MAIN);
    }

    private static boolean isStep(JavaAccess<?> access) {
        return STEPS.contains(access.getTargetOwner().getSimpleName() + "." + access.getName());
    }

    /** Only {@code Equation.Steady} has an incident field. */
    @Test
    void equationsAreAskedAndNotTestedForTheirClass() {
        assertThat(MAIN.stream()
                        .flatMap(type -> type.getInstanceofChecks().stream())
                        .filter(check -> check.getRawType().isAssignableTo(Equation.class))
                        .map(check -> check.getOwner().getOwner().getSimpleName()))
                .containsOnly("IncidentField", "EnclosingSurface");
    }

    @Test
    void noTwoClassesShareANameUnlessItIsExported() {
        assertThat(MAIN.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !Set.of("package-info", "Resolvent", "RadialSolution")
                                .contains(name)))
                .hasSizeGreaterThan(500)
                .doesNotHaveDuplicates();
    }
}
