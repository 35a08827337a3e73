package org.pitchbench.cli;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages("org.pitchbench");

    @Test
    void modulesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .layer("engine")
                .definedBy("org.pitchbench", "org.pitchbench.engine..")
                .layer("reference")
                .definedBy("org.pitchbench.reference..")
                .layer("reports")
                .definedBy("org.pitchbench.reports..")
                .layer("accuracy")
                .definedBy("org.pitchbench.accuracy..")
                .layer("speed")
                .definedBy("org.pitchbench.speed..")
                .layer("cli")
                .definedBy("org.pitchbench.cli..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("reference")
                .mayOnlyAccessLayers("engine")
                .whereLayer("reports")
                .mayOnlyAccessLayers("engine")
                .whereLayer("accuracy")
                .mayOnlyAccessLayers("engine", "reference", "reports")
                .whereLayer("speed")
                .mayOnlyAccessLayers("engine", "reference", "reports", "accuracy")
                .ensureAllClassesAreContainedInArchitecture()
                .check(PRODUCT);
    }

    @Test
    void packagesAreFreeOfCycles() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyVectorClassesTouchTheIncubatorModule() {
        classes()
                .that()
                .haveNameNotMatching(".*\\.Vector[^.]*")
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackage("jdk.incubator..")
                .because("every other class must load without the module")
                .check(PRODUCT);
    }

    /** The allocation gate sees a second species only on a processor where it differs from the first. */
    @Test
    void oneClassNamesTheVectorSpecies() {
        noClasses()
                .that()
                .doNotHaveSimpleName("VectorWidth")
                .should()
                .accessTargetWhere(target(nameMatching("SPECIES_.*|ofPreferred|ofLargestShape|withShape|withLanes")))
                .because("JDK 17 boxes vectors in a process that uses two species")
                .check(PRODUCT);
    }
}
