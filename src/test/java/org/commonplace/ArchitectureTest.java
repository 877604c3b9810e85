package org.commonplace;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.elements.GivenClassesConjunction;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonplace.annotation.Internal;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.database.Dialect;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.settings.DatabaseUrl;
import org.commonplace.released.ExtensionApiFacts;
import org.commonplace.web.page.Flash;
import org.commonplace.web.page.PageController;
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
                .ensureAllClassesAreContainedInArchitectureIgnoring("org.commonplace.annotation")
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
                .mayOnlyAccessLayers("blueprints", "web", "client", "core", "kit")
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
    void noPackagesFormACycle() {
        slices().matching("org.commonplace.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void noPackageButTheKitHasMoreThanTwentyFiles() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            assertThat(files.filter(Files::isRegularFile).collect(groupingBy(Path::getParent, Collectors.counting())))
                    .isNotEmpty()
                    .allSatisfy((folder, count) -> assertThat(count <= 20 || folder.endsWith("commonplace/kit"))
                            .as("%s has %d files", folder, count)
                            .isTrue());
        }
    }

    @Test
    void aClassIsNamedForItsRole() {
        GivenClassesConjunction concrete =
                classes().that().areTopLevelClasses().and().doNotHaveModifier(JavaModifier.ABSTRACT);
        concrete.and()
                .areAssignableTo(PageController.class)
                .should()
                .haveSimpleNameEndingWith("Controller")
                .check(SOURCE);
        concrete.and()
                .areAnnotatedWith(jakarta.ws.rs.Path.class)
                .should()
                .haveNameMatching(".*(Controller|Resource)")
                .check(SOURCE);
        concrete.and()
                .implement(ExceptionMapper.class)
                .should()
                .haveSimpleNameEndingWith("ExceptionMapper")
                .check(SOURCE);
        concrete.and()
                .implement(JobHandler.class)
                .should()
                .haveSimpleNameEndingWith("Job")
                .check(SOURCE);
        concrete.and()
                .areAssignableTo(ApiCommand.class)
                .should()
                .haveSimpleNameEndingWith("Command")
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
                        "org.commonplace.annotation",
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
                .haveNameNotMatching(".*\\.kit\\.runtime\\.(KitProviders|KrazoContextFilter.*)")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse.krazo..")
                .check(SOURCE);
    }

    @Test
    void onlyTheDialectAsksWhichDatabaseItIs() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Dialect.class)
                .should()
                .callMethod(DatabaseUrl.class, "isH2")
                .check(SOURCE);
        noClasses()
                .that()
                .resideOutsideOfPackage("org.commonplace.core.database")
                .and()
                .haveNameNotMatching(".*(StagingDatabase|SqlFailures)")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.h2..")
                .check(SOURCE);
    }

    /** The forms that take a string are for extensions. Commands and backups speak only to the operator, in English. */
    @Test
    void whatAMemberIsToldIsATranslatableMessage() {
        Set<String> sinks = Set.of("add", "check", "checkLength", "done", "<init>");
        noClasses()
                .that()
                .haveNameNotMatching(
                        ".*\\.(cli|commands|backup|markdown|wordpress)\\..*|.*(Command|Refusal|Problems|Flash|PageController)(\\$.*)?")
                .should()
                .callCodeUnitWhere(DescribedPredicate.describe(
                        "a string is given as a message",
                        (JavaCall<?> call) ->
                                Stream.of(Refusal.class, Problems.class, Flash.class, PageController.class)
                                                .anyMatch(call.getTargetOwner()::isAssignableTo)
                                        && sinks.contains(call.getName())
                                        && call.getTarget().getRawParameterTypes().stream()
                                                .anyMatch(type -> type.isEquivalentTo(String.class))
                                        && call.getTarget().getRawParameterTypes().stream()
                                                .noneMatch(type -> type.isEquivalentTo(Message.class))))
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(source -> source.isAnnotatedWith(NullMarked.class));
    }

    /** The events blueprint shows that a whole feature needs nothing internal. */
    @Test
    void theEventsBlueprintUsesOnlyTheExtensionApi() {
        JavaClasses events = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.commonplace.blueprints.events", "gg.jte.generated.precompiled.events");

        assertThat(events.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(used -> used.getTargetClass().getBaseComponentType()))
                .filteredOn(type -> type.getName().matches("org\\.commonplace\\.(?!blueprints\\.events\\.).*"))
                .hasSizeGreaterThan(500)
                .filteredOn(type -> !ExtensionApiFacts.isMarked(type.reflect()))
                .map(JavaClass::getName)
                .isEmpty();
        noClasses()
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "it is internal", access -> access.getTarget().isAnnotatedWith(Internal.class)))
                .check(events);
    }
}
