package org.commonplace;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.commonplace");

    @Test
    void importsPointDown() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("app")
                .definedBy("org.commonplace.app..")
                .layer("blueprints")
                .definedBy("org.commonplace.blueprints..")
                .layer("web")
                .definedBy("org.commonplace.web..")
                .layer("core")
                .definedBy("org.commonplace.core..")
                .layer("kit")
                .definedBy("org.commonplace.kit..")
                .layer("cli")
                .definedBy("org.commonplace.cli")
                .layer("build")
                .definedBy("org.commonplace.build")
                .layer("client")
                .definedBy("org.commonplace.cli.client..")
                .whereLayer("app")
                .mayOnlyAccessLayers("web", "core", "kit")
                .whereLayer("blueprints")
                .mayOnlyAccessLayers("web", "client", "core", "kit")
                .whereLayer("client")
                .mayOnlyAccessLayers("core", "kit")
                .whereLayer("web")
                .mayOnlyAccessLayers("core", "kit")
                .whereLayer("cli")
                .mayOnlyAccessLayers("core")
                .whereLayer("build")
                .mayOnlyAccessLayers("core")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("kit")
                .mayNotAccessAnyLayer()
                .check(SOURCE);
    }

    @Test
    void noBlueprintImportsAnother() {
        slices().matching("org.commonplace.blueprints.(*)..")
                .should()
                .notDependOnEachOther()
                .check(SOURCE);
    }

    @Test
    void coreKnowsNothingOfHttp() {
        noClasses()
                .that()
                .resideInAPackage("org.commonplace.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.ws.rs..", "jakarta.servlet..", "jakarta.mvc..")
                .check(SOURCE);
    }

    @Test
    void theLauncherAndTheSettingsNeedNothingFromTheWar() {
        classes()
                .that()
                .resideInAnyPackage("org.commonplace.cli", "org.commonplace.core.settings..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.commonplace.cli",
                        "org.commonplace.core.settings..",
                        "java..",
                        "javax.management..",
                        "com.sun.management..",
                        "com.sun.security.auth.module..",
                        "org.jspecify..",
                        "picocli..",
                        "fish.payara.micro..",
                        "")
                .check(SOURCE);
    }

    @Test
    void nothingInTheWarLeansOnOneServer() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.commonplace.cli", "org.commonplace.build")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.glassfish..", "fish.payara..", "org.jboss..", "org.wildfly..")
                .check(SOURCE);
        noClasses()
                .that()
                .doNotHaveSimpleName("KitProviders")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse.krazo..")
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(source -> source.isAnnotatedWith(NullMarked.class));
    }
}
