package igs.cli;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import igs.model.Hardware;
import igs.model.Network;
import igs.model.Scenario;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("igs");

    @Test
    void packagesHaveNoCycles() {
        // Decompositions and derivatives are part of igs.model, and stand apart only to stay out of its public API.
        slices().matching("igs.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(resideInAPackage("igs.model.*"), resideInAPackage("igs.model"))
                .check(PRODUCT);
    }

    @Test
    void commandsShareOnlyOptionsAndTheConsole() {
        slices().matching("igs.cli.(*)")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(alwaysTrue(), resideInAnyPackage("igs.cli.options", "igs.cli.console"))
                .ignoreDependency(resideInAPackage("igs.cli.serve"), alwaysTrue())
                .check(PRODUCT);
    }

    @Test
    void theSolversPackagesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("api")
                .definedBy("igs.optim")
                .layer("search")
                .definedBy("igs.optim.search..")
                .layer("dense")
                .definedBy("igs.optim.dense..")
                .layer("lowrank")
                .definedBy("igs.optim.lowrank..")
                .layer("local")
                .definedBy("igs.optim.local..")
                .layer("kernel")
                .definedBy("igs.optim.kernel..")
                .layer("stop")
                .definedBy("igs.optim.stop..")
                .whereLayer("search")
                .mayOnlyAccessLayers("dense", "lowrank", "local", "kernel", "stop")
                .whereLayer("dense")
                .mayOnlyAccessLayers("local", "kernel", "stop")
                .whereLayer("lowrank")
                .mayOnlyAccessLayers("local", "kernel", "stop")
                .whereLayer("local")
                .mayOnlyAccessLayers("stop")
                .whereLayer("kernel")
                .mayOnlyAccessLayers("stop")
                .whereLayer("stop")
                .mayNotAccessAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void theSolverKnowsOnlyTheAffineForm() {
        noClasses()
                .that()
                .resideInAPackage("igs.optim.*..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Network.class, Hardware.class, Scenario.class)
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandPrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("igs.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }

    @Test
    void aBoundsProofRestsOnTheModelAlone() {
        noClasses()
                .that()
                .resideInAPackage("igs.bound.proof")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("igs.optim..", "igs.bound.node", "igs.bound.search")
                .check(PRODUCT);
    }

    @Test
    void onlyMainExits() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Main.class)
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void verdictsDoNotUseTheOptimisersKernels() {
        noClasses()
                .that()
                .resideOutsideOfPackage("igs.optim..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("igs.optim.kernel..")
                .check(PRODUCT);
    }
}
