package org.commonplace.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.commonplace.core.Disk;
import org.commonplace.core.settings.SettingSource;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.Texts;
import org.commonplace.kit.Catalog;

/** The files of a new blueprint's project, made from the templates in {@code new-blueprint} on the class path. */
final class ProjectTemplate {
    /** Folders and paths that the application uses, but that belong to no blueprint or route. */
    private static final Set<String> RESERVED =
            Set.of("app", "core", "web", "static", "webjars", "health", "metrics", "openapi");

    private final String name;
    private final String className;

    /** Rejects a name that would not compile, or that would clash with the site at its start. */
    ProjectTemplate(String name) {
        if (!name.matches("[a-z][a-z0-9]*(_[a-z0-9]+)*") || name.length() > 40) {
            throw new SetupException(
                    "'%s' cannot name a blueprint. Use up to 40 of a-z, 0-9 and single _ between words, and start with a letter."
                            .formatted(Texts.printable(name)));
        }
        this.name = name;
        className = Stream.of(name.split("_")).map(ExternalNames::label).collect(joining());
        // A word such as "page" would give a class the name of one that it imports.
        Pattern clashingImport =
                Pattern.compile("import [\\w.]+\\." + className + "(Binding|Item|Service|Controller|Resource|Filter);");
        if (SourceVersion.isKeyword(name) || files().values().stream().anyMatch(clashingImport.asPredicate())) {
            throw new SetupException(
                    "'%s' cannot name a blueprint, because its Java code would not compile. Choose another name."
                            .formatted(name));
        }
        // The plural is checked because a kind of entry, such as "post", has a collection of that name.
        Set<String> taken = takenNames();
        if (taken.contains(name) || taken.contains(name + "s")) {
            throw new SetupException(
                    "'%s' is already used by Commonplace or by an installed extension. Choose another name."
                            .formatted(name));
        }
    }

    /** The content of each file, by its path in the project. */
    Map<String, String> files() {
        Map<String, String> files = new TreeMap<>();
        read("new-blueprint/files.txt")
                .lines()
                .map(line -> line.split(" +"))
                .forEach(line -> files.put(fill(line[1]), fill(read("new-blueprint/" + line[0]))));
        return files;
    }

    private String fill(String template) {
        return template.replace("__name__", name)
                .replace("__Name__", className)
                .replace("__Title__", ExternalNames.label(name.replace('_', ' ')));
    }

    private static Set<String> takenNames() {
        Catalog catalog = Catalog.load();
        // An extension on a subdomain needs some public URL.
        Map<String, String> values = Map.of(
                "commonplace.blueprints",
                String.join(",", catalog.names()),
                "commonplace.public.url",
                "https://example.org");
        Settings allOn = Settings.read(new SettingSource(property -> Optional.ofNullable(values.get(property))));
        Stream<String> paths = Factory.create(allOn).routes().stream()
                .map(route -> route.path().replaceFirst("^(?:/api(?:/v\\d)?)?/([^/]*).*", "$1"));
        return Stream.of(RESERVED.stream(), catalog.folders().stream(), paths)
                .flatMap(names -> names)
                .collect(toSet());
    }

    private static String read(String resource) {
        return Disk.call(() -> {
            try (InputStream in =
                    requireNonNull(ProjectTemplate.class.getClassLoader().getResourceAsStream(resource))) {
                return new String(in.readAllBytes(), UTF_8);
            }
        });
    }
}
