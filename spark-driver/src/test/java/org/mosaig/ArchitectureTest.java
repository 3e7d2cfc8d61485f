package org.mosaig;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mosaig.util.Stopwatch;

/** The arrows within and around the modules. Those between modules are Maven's: core cannot even see the others. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/org/mosaig/testing/"))
            .importPackages("org.mosaig");

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.mosaig.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void eachPackageDependsOnlyOnThoseBeforeIt() {
        List<String> order = List.of(("util parallel spi logic sat library network proof sta opt map search io teach"
                        + " partition engine flow storage cluster report console shell cli api")
                .split(" "));
        assertThat(PRODUCT.stream().map(type -> type.getPackageName().split("\\.")[2]))
                .isSubsetOf(order);
        for (int i = 1; i < order.size(); i++) {
            String[] later = order.stream()
                    .skip(i)
                    .map(name -> "org.mosaig." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("org.mosaig." + order.get(i - 1) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(PRODUCT);
        }
    }

    @Test
    void theFlowKnowsNoDomain() {
        noClasses()
                .that()
                .resideInAnyPackage("org.mosaig.flow", "org.mosaig.flow.mapped")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.mosaig.flow.gates",
                        "org.mosaig.flow.lut",
                        "org.mosaig.flow.cell",
                        "org.mosaig.network.lut",
                        "org.mosaig.network.cell")
                .check(PRODUCT);
    }

    @Test
    void onlyClusterKnowsSparkAndKryo() {
        // The API names the caller's context in a signature, and hands it straight on.
        onlyUsers(new String[] {"org.apache.spark..", "scala.."}, "org.mosaig.cluster", "org.mosaig.api");
        onlyUsers(new String[] {"com.esotericsoftware.."}, "org.mosaig.cluster");
    }

    @Test
    void onlyStorageKnowsHadoopsFiles() {
        onlyUsers(new String[] {"org.apache.hadoop.fs.."}, "org.mosaig.storage");
        // The cluster talks to YARN.
        onlyUsers(new String[] {"org.apache.hadoop.."}, "org.mosaig.storage", "org.mosaig.cluster");
    }

    @Test
    void onlyWhatTalksToPeopleKnowsTheTerminal() {
        onlyUsers(
                new String[] {"picocli..", "org.jline..", "me.tongfei..", "org.mosaig.console"},
                "org.mosaig.cli..",
                "org.mosaig.shell..",
                "org.mosaig.console");
    }

    @Test
    void theFlowKnowsTheEngineButNotSpark() {
        onlyUsers(new String[] {"org.mosaig.cluster"}, "org.mosaig.cluster", "org.mosaig.cli..", "org.mosaig.api");
    }

    @Test
    void nothingPrintsButThroughAConsole() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.mosaig.console", "org.mosaig.storage")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }

    @Test
    void noResultCanDependOnPropertiesTheEnvironmentOrAClock() {
        Set<String> outside = Set.of(
                "getProperty",
                "getProperties",
                "getenv",
                "getInteger",
                "getLong",
                "getBoolean",
                "nanoTime",
                "currentTimeMillis",
                "availableProcessors",
                "now",
                "random");
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.mosaig.cli..",
                        "org.mosaig.cluster..",
                        "org.mosaig.console",
                        "org.mosaig.engine",
                        "org.mosaig.report..",
                        "org.mosaig.shell",
                        "org.mosaig.storage")
                .and()
                .doNotBelongToAnyOf(Stopwatch.class)
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "reads the outside world",
                        access -> access.getTargetOwner().getPackageName().matches("java\\.(lang|time)")
                                && outside.contains(access.getName())))
                .check(PRODUCT);
    }

    @Test
    void noTwoClassesShareANameUnlessTheApiShowsTheSameIdea() {
        assertThat(PRODUCT.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .filter(type -> !type.getPackageName().matches("org\\.mosaig\\.(api|spi)"))
                        .map(type -> type.getSimpleName()))
                .doesNotHaveDuplicates();
    }

    @Test
    void noStaticFieldCanBeReassigned() {
        fields().that()
                .areStatic()
                .and()
                .doNotHaveModifier(JavaModifier.SYNTHETIC)
                .should()
                .beFinal()
                .check(PRODUCT);
    }

    private static void onlyUsers(String[] used, String... users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(used)
                .check(PRODUCT);
    }
}
