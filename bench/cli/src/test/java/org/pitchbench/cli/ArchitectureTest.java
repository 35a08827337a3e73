package org.pitchbench.cli;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchbench.engine.testing.Needs;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("jmh_generated"))
            .importPackages("org.pitchbench");

    /** JMH times the kernels themselves, and training must see the very features that the estimator does. */
    private static final List<String> EXCEPTIONS = List.of(
            "JMH Bark",
            "JMH FilterBank",
            "JMH Kernel",
            "JMH Kernels",
            "training CandidateScorer",
            "training ContextFeatures",
            "training FrameFeatures",
            "training FusedAnalysis",
            "training FusedModel",
            "training Network",
            "training Kernel",
            "training Kernels",
            "JMH Warp");

    @Test
    void modulesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .layer("engine")
                .definedBy("org.pitchbench", "org.pitchbench.engine..")
                .layer("scores")
                .definedBy("org.pitchbench.scores..")
                .layer("reference")
                .definedBy("org.pitchbench.reference..")
                .layer("reports")
                .definedBy("org.pitchbench.reports..")
                .layer("accuracy")
                .definedBy("org.pitchbench.accuracy..")
                .layer("users of accuracy")
                .definedBy(
                        "org.pitchbench.speed..",
                        "org.pitchbench.training..",
                        "org.pitchbench.experiments..",
                        "org.pitchbench.spark..",
                        "org.pitchbench.tarsos..")
                .layer("cli")
                .definedBy("org.pitchbench.cli..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("scores")
                .mayOnlyAccessLayers("engine")
                .whereLayer("reference")
                .mayOnlyAccessLayers("engine")
                .whereLayer("reports")
                .mayOnlyAccessLayers("engine", "scores")
                .whereLayer("accuracy")
                .mayOnlyAccessLayers("engine", "scores", "reference", "reports")
                .whereLayer("users of accuracy")
                .mayOnlyAccessLayers("engine", "scores", "reference", "reports", "accuracy")
                .ensureAllClassesAreContainedInArchitecture()
                .check(PRODUCT);
    }

    @Test
    void statisticsKnowNothingOfPresentation() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..accuracy.internal.diagnosis..",
                        "..accuracy.internal.tracker..",
                        "..accuracy.internal.worker..",
                        "..accuracy.internal.cache..",
                        "..accuracy.internal.tune..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.pitchbench.reports..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAnyPackage("..accuracy.internal.stats..", "..accuracy.shared.run..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.pitchbench.reports..")
                        .and(resideOutsideOfPackage("..reports.shared.data")))
                .because("they fill in a run's records, and draw nothing")
                .check(PRODUCT);
    }

    @Test
    void promisedSignaturesNameOnlyPromisedTypes() {
        assertThat(PRODUCT.stream()
                        .filter(type -> !isUnpromised(type) && isOffered(type))
                        .flatMap(type -> Stream.concat(
                                type.getAllRawSuperclasses().stream().map(parent -> Map.entry(type.getName(), parent)),
                                type.getMembers().stream()
                                        .filter(ArchitectureTest::isOffered)
                                        .flatMap(member -> member.getAllInvolvedRawTypes().stream()
                                                .map(used -> Map.entry(member.getFullName(), used)))))
                        .filter(use -> isUnpromised(use.getValue())))
                .isEmpty();
    }

    private static boolean isOffered(HasModifiers item) {
        return item.getModifiers().contains(JavaModifier.PUBLIC)
                || item.getModifiers().contains(JavaModifier.PROTECTED);
    }

    private static boolean isUnpromised(JavaClass type) {
        return type.getName().matches("org\\.pitchbench\\..*\\b(internal|shared)\\..*");
    }

    @Test
    void noModuleUsesAnothersInternals() {
        Set<String> imports = new TreeSet<>();
        Set<String> used = new TreeSet<>();
        for (JavaClass type : PRODUCT) {
            for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
                String target = outermost(dependency.getTargetClass().getBaseComponentType());
                if (target.matches("org\\.pitchbench\\.\\w+\\.internal\\..*")
                        && !module(target).equals(module(type.getName()))) {
                    imports.add(outermost(type) + " " + target);
                    used.add((type.getPackageName().endsWith(".benchmarks") ? "JMH" : module(type.getName())) + " "
                            + target.substring(target.lastIndexOf('.') + 1));
                }
            }
        }
        assertThat(used).isSubsetOf(EXCEPTIONS);
        assertThat(imports).hasSizeLessThanOrEqualTo(40);
    }

    /** These are not on this test's class path, so their sources are read instead. */
    @ParameterizedTest
    @ValueSource(strings = {"maven", "spark", "tarsos"})
    void norDoTheModulesThatTheCommandLacks(String module) throws IOException {
        try (Stream<Path> files = Files.walk(Needs.projectRoot().resolve("bench/" + module + "/src/main/java"))) {
            assertThat(files.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file)
                            .content()
                            .doesNotContainPattern("org\\.pitchbench\\.(?!" + module + ")\\w+\\.internal"));
        }
    }

    private static String outermost(JavaClass type) {
        return type.getName().replaceFirst("\\$.*", "");
    }

    private static String module(String className) {
        return className.split("\\.", -1)[2];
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
