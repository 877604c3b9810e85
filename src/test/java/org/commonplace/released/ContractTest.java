package org.commonplace.released;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonPointer;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.commonplace.app.ApplicationCommands;
import org.commonplace.cli.Main;
import org.commonplace.core.Disk;
import org.commonplace.core.settings.BackupSettings;
import org.commonplace.core.settings.BlueprintSettings;
import org.commonplace.core.settings.CacheSettings;
import org.commonplace.core.settings.ExtensionFolder;
import org.commonplace.core.settings.OidcSettings;
import org.commonplace.core.settings.Privacy;
import org.commonplace.core.settings.SettingSource;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.TargetSite;
import org.commonplace.core.settings.TlsSettings;
import org.commonplace.kit.Catalog;
import org.commonplace.kit.Route;
import org.commonplace.testing.OpenApiValidator;
import org.commonplace.testing.SampleConfig;
import org.commonplace.web.Public;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Checks that the public contract only grows. {@code -Drecord=contract} writes additions into the snapshot, but still
 * rejects a removal.
 */
class ContractTest {
    private static final boolean RECORDING = "contract".equals(System.getProperty("record"));

    static Stream<Arguments> lists() throws IOException {
        return Stream.of(
                Arguments.of(
                        "routes.txt",
                        Named.of(
                                "today",
                                SampleConfig.fullRegistry().routes().stream().flatMap(ContractTest::facts))),
                Arguments.of("commands.txt", Named.of("today", commands())),
                Arguments.of("settings.txt", Named.of("today", settings())),
                Arguments.of("kit.txt", Named.of("today", kit())),
                Arguments.of(
                        "extension-api.txt",
                        Named.of(
                                "today",
                                ExtensionApiFacts.markedTypes().stream().flatMap(ExtensionApiFacts::of))),
                Arguments.of("templates.txt", Named.of("today", templates())));
    }

    @ParameterizedTest
    @MethodSource("lists")
    void nothingHasGoneAndWhatIsNewIsRecorded(String name, Stream<String> facts) throws IOException {
        Set<String> now = facts.collect(toCollection(TreeSet::new));
        Path file = Releases.FOLDER.resolve(name);

        assertThat(Stream.concat(Releases.contracts(name), Stream.of(file)))
                .allSatisfy(earlier -> assertThat(Files.readAllLines(earlier)).isSubsetOf(now));
        if (RECORDING) {
            Files.write(file, now);
        }
        assertThat(now).as("run mvn test -Drecord=contract").isSubsetOf(Files.readAllLines(file));
    }

    @Test
    void theExtensionApiExposesNoInternalType() {
        List<Class<?>> marked = ExtensionApiFacts.markedTypes();

        assertThat(marked.stream().flatMap(ExtensionApiFacts::typesUsedBy).distinct())
                .isNotEmpty()
                .isSubsetOf(marked.stream().map(Class::getName).toList());
    }

    @Test
    void theApiTakesAndGivesAllThatItDid() throws IOException {
        Path file = Releases.FOLDER.resolve("openapi.json");

        assertThat(Stream.concat(Releases.contracts("openapi.json"), Stream.of(file)))
                .allSatisfy(earlier -> {
                    JsonObject then = read(Files.readString(earlier));
                    assertThat(ApiCompatibility.breakingChanges(then, OpenApiValidator.DOCUMENT))
                            .isEmpty();
                    assertThat(schemaNames(OpenApiValidator.DOCUMENT)).containsAll(schemaNames(then));
                });
        if (RECORDING) {
            Files.writeString(file, SnapshotFormatter.of(OpenApiValidator.DOCUMENT));
        }
        assertThat(ApiCompatibility.breakingChanges(OpenApiValidator.DOCUMENT, read(Files.readString(file))))
                .as("run mvn test -Drecord=contract")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /paths/~1api~1v1~1posts                              |                     | /api/v1/posts
            /components/schemas/Post/properties/content_html     |                     | content_html
            /components/schemas/Post/properties/id               | {"type": "string"}  | gives application/json.id is integer
            /components/schemas/Post/required                    | []                  | is always there
            /components/schemas/PostChange/properties/status     | {"enum": ["draft"]} | can be "scheduled"
            /components/schemas/PostChange/required              | ["tags"]            | tags is required
            """)
    void aChangeThatWouldBreakAProgramIsFound(String pointer, String value, String fact) {
        JsonPointer place = Json.createPointer(pointer);
        JsonObject changed = value == null
                ? place.remove(OpenApiValidator.DOCUMENT)
                : place.replace(
                        OpenApiValidator.DOCUMENT,
                        Json.createReader(new StringReader(value)).read());

        assertThat(ApiCompatibility.breakingChanges(OpenApiValidator.DOCUMENT, changed))
                .anyMatch(broken -> broken.contains(fact));
    }

    private static Set<String> schemaNames(JsonObject document) {
        return document.getValue("/components/schemas").asJsonObject().keySet();
    }

    private static JsonObject read(String json) {
        return Json.createReader(new StringReader(json)).readObject();
    }

    /** The endpoint name is part of the contract, because extensions link to an endpoint by its name. */
    private static Stream<String> facts(Route route) {
        String address = route.path().replaceAll("\\{.*?}", "{}") + " " + route.verb();
        return Stream.concat(
                        route.formerEndpoint().stream(),
                        Stream.of(route.endpoint(), "is public").limit(route.isMarked(Public.class) ? 2 : 1))
                .map(fact -> address + " " + fact);
    }

    private static Stream<String> commands() {
        CommandLine root = new CommandLine(Main.class);
        ApplicationCommands.addTo(root);
        return facts(root);
    }

    private static Stream<String> facts(CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        Stream<String> arguments = Stream.concat(
                spec.options().stream().flatMap(option -> Stream.of(option.names())),
                spec.positionalParameters().stream().map(parameter -> parameter.paramLabel()));
        return Stream.concat(
                arguments.map(argument -> spec.qualifiedName() + " " + argument),
                command.getSubcommands().values().stream().flatMap(ContractTest::facts));
    }

    private static Stream<String> settings() {
        List<String> asked = new ArrayList<>();
        SettingSource source = new SettingSource(property -> {
            asked.add(SettingSource.variableOf(property));
            return Optional.of("sample")
                    .filter(token -> property.equals("commonplace.token") || property.endsWith("subdomain"));
        });
        BlueprintSettings blueprints = Settings.read(source).blueprints();
        TargetSite.read(source);
        TlsSettings.read(source);
        Privacy.read(source);
        OidcSettings.read(source);
        CacheSettings.read(source, Settings.read(source));
        BackupSettings.read(source, Settings.read(source));
        ExtensionFolder.read(source, Settings.read(source));
        blueprints.chosen(List.of());
        Catalog.load().names().forEach(name -> {
            blueprints.prefix(name);
            blueprints.subdomain(name);
        });
        return asked.stream();
    }

    private static Stream<String> kit() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.commonplace.kit").stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(type -> type.getPackageName().equals("org.commonplace.kit")
                                && Modifier.isPublic(type.getModifiers()))
                        .flatMap(type -> Stream.of(
                                        Stream.of(type.getName()),
                                        Stream.of(type.getFields()).map(Field::toGenericString),
                                        Stream.concat(
                                                        Stream.of(type.getConstructors()),
                                                        Stream.of(type.getDeclaredMethods()))
                                                .filter(member -> Modifier.isPublic(member.getModifiers()))
                                                .map(Executable::toGenericString))
                                .flatMap(facts -> facts))
                        .map(fact -> fact.replaceAll(
                                "^public |\\b(org\\.commonplace\\.kit|java\\.lang|java\\.util)\\.", ""));
    }

    /** Extensions include the shared templates by name, so none may lose a parameter or gain a required one. */
    private static Stream<String> templates() throws IOException {
        List<String> facts = new ArrayList<>();
        for (Path file : Disk.list(Path.of("src/main/jte/web"))) {
            List<String> parameters = Files.readAllLines(file).stream()
                    .filter(line -> line.startsWith("@param "))
                    .map(line -> line.substring("@param ".length()))
                    .toList();
            parameters.forEach(parameter ->
                    facts.add(file.getFileName() + " takes " + parameter.split(" = ")[0]));
            facts.add(file.getFileName() + " requires "
                    + parameters.stream()
                            .filter(parameter -> !parameter.contains(" = "))
                            .toList());
        }
        return facts.stream();
    }
}
