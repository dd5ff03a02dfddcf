package org.clearline.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the packages to the design in docs/architecture.md. */
class ArchitectureTest {
    /** A package may use only those of earlier rows. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("support", "simd"),
            List.of("grid"),
            List.of("market"),
            List.of("opf", "its", "profile"),
            List.of("rules", "batch"),
            List.of("learn"),
            List.of("job"),
            List.of("commit", "schedule"),
            List.of("study", "risk"),
            List.of("io", "plot"),
            List.of("ui", "api", "cluster"),
            List.of("cli"),
            List.of("spark"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ArchitectureTest::isProduct)
            .importPackages("org.clearline");

    @Test
    void aPackageUsesOnlyEarlierLayers() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith("org.clearline"))
                        .filter(use -> !part(use.getOriginClass()).equals(part(use.getTargetClass())))
                        .filter(use -> layer(use.getTargetClass()) >= layer(use.getOriginClass())))
                .isEmpty();
    }

    @Test
    void everyPackageHasALayerAndIsNullMarked() {
        assertThat(CLASSES)
                .allMatch(type -> layer(type) >= 0 && type.getPackage().isAnnotatedWith(NullMarked.class));
    }

    @Test
    void noTwoInternalClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getPackageName().contains(".internal"))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void theBatchCertificateKnowsNothingOfTheRepair() {
        noClasses()
                .that()
                .haveNameMatching(".*\\.Block(Certificate|Conditions).*")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Variables|Equations|WorkingSet|Kkt|Tableau|Repair|BlockPlan|Regions)")
                .check(CLASSES);
    }

    /** Jobs and their results travel to a cluster, with whatever a case happens to hold. */
    @Test
    void aSerialisableRecordHoldsOnlyWhatIsSerialisable() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.isRecord() && type.isAssignableTo(Serializable.class))
                        .flatMap(type -> type.getFields().stream())
                        .filter(field -> !field.getModifiers().contains(JavaModifier.STATIC))
                        .filter(field -> field.getAllInvolvedRawTypes().stream()
                                .anyMatch(held -> !held.isPrimitive()
                                        && !held.isAssignableTo(Serializable.class)
                                        && !held.isAssignableTo(Collection.class)
                                        && !held.isAssignableTo(Map.class))))
                .isEmpty();
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.clearline.internal.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "javafx.., ..internal.ui..",
        "org.controlsfx.., ..internal.ui..",
        "org.deeplearning4j.., ..internal.learn..",
        "org.nd4j.., ..internal.learn..",
        "com.google.ortools.., ..internal.opf..",
        "picocli.., ..internal.cli..",
        "org.apache.spark.., ..internal.spark.."
    })
    void aLibraryIsSeenByOnePackage(String library, String user) {
        noClasses()
                .that()
                .resideOutsideOfPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }

    @Test
    void orToolsIsLoadedOnlyFromTheCache() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("com.google.ortools.Loader")
                .check(CLASSES);
    }

    private static boolean isProduct(Location location) {
        String source = location.asURI().toString().replaceFirst(".*(org/clearline/[^$.]+).*", "$1.java");
        return Stream.of("src/main/java", "src/vector/java", "src/spark/java")
                .anyMatch(root -> Files.exists(Path.of(root, source)));
    }

    private static String part(JavaClass type) {
        return type.getPackageName().replaceFirst("org\\.clearline\\.(?:internal\\.)?(\\w+).*", "$1");
    }

    private static int layer(JavaClass type) {
        return IntStream.range(0, LAYERS.size())
                .filter(row -> LAYERS.get(row).contains(part(type)))
                .findFirst()
                .orElse(-1);
    }
}
