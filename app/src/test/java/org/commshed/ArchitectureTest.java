package org.commshed;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.commshed");

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.commshed.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void packagesAreNamedForTheirSubject() {
        noClasses()
                .should()
                .resideInAnyPackage("..util..", "..utils..", "..service..", "..manager..", "..common..", "..impl..")
                .check(CLASSES);
    }

    @Test
    void everyPackageIsInOneModuleAndIsNullMarked() {
        Map<String, Set<String>> modules = CLASSES.stream()
                .collect(Collectors.groupingBy(
                        JavaClass::getPackageName, Collectors.mapping(ArchitectureTest::moduleOf, Collectors.toSet())));

        assertThat(modules).allSatisfy((name, homes) -> {
            assertThat(homes).as(name).hasSize(1);
            assertThat(CLASSES.getPackage(name).isAnnotatedWith(NullMarked.class))
                    .as(name)
                    .isTrue();
        });
    }

    @Test
    void physicsHasNoFilesThreadsOrGraphics() {
        noClasses()
                .that(inModule("model-catalog"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "java.nio.file..",
                        "java.io..",
                        "java.net..",
                        "java.util.concurrent..",
                        "java.awt..",
                        "javafx..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Thread.class)
                .check(CLASSES);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.commshed.desktop..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.controlsfx..", "atlantafx..")
                .check(CLASSES);
    }

    @Test
    void theTwoFacesDoNotKnowEachOther() {
        noClasses()
                .that()
                .resideInAPackage("..cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..desktop..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("..desktop..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..cli..")
                .check(CLASSES);
    }

    @Test
    void theStateBehindTheWindowHoldsNoControls() {
        noClasses()
                .that()
                .resideInAPackage("..desktop.session..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "javafx.application..")
                .check(CLASSES);
    }

    @Test
    void onlyTheEntryPointWritesToTheConsole() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.commshed.app")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
    }

    private static DescribedPredicate<JavaClass> inModule(String module) {
        return DescribedPredicate.describe(
                "are in " + module, type -> moduleOf(type).equals(module));
    }

    static String moduleOf(JavaClass type) {
        return type.getSource().orElseThrow().getUri().toString().replaceFirst(".*/([^/]+)/target/.*", "$1");
    }
}
