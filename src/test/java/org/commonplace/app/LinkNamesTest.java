package org.commonplace.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.kit.Registry;
import org.commonplace.testing.SampleConfig;
import org.junit.jupiter.api.Test;

/** Scans the sources for links to endpoints or files that do not exist, so that a broken link fails here and not for a visitor. */
class LinkNamesTest {
    private static final Pattern ENDPOINT = Pattern.compile(
            "(?:links\\s*\\.to\\(|page\\.(?:url|link)\\(|new NavItem\\([^)]*?, |registry\\.link\\(base, )\\s*\"([\\w.]*\\.\\w+)\"");
    private static final Pattern ASSET = Pattern.compile("page\\.asset\\(\"(?!webjars/)([^\"]+)\"");
    private static final Pattern TEMPLATE = Pattern.compile("\"(\\w+/[\\w/]+\\.jte)\"");

    private final Registry registry = SampleConfig.fullRegistry();

    private record Use(Path file, String name) {}

    @Test
    void everyEndpointThatIsLinkedToExists() {
        assertThat(uses(ENDPOINT)).hasSizeGreaterThan(50).allMatch(this::exists);
    }

    @Test
    void aMisspeltNameWouldBeNoticed() {
        Path template = Path.of("src/main/jte/blog/post.jte");
        assertThat(exists(new Use(template, ".edit"))).isTrue();
        assertThat(exists(new Use(template, ".login"))).isFalse();
        assertThat(exists(new Use(template, "blog.edits"))).isFalse();
    }

    @Test
    void everyStaticFileAndTemplateThatIsNamedExists() {
        assertThat(uses(ASSET))
                .isNotEmpty()
                .allMatch(use -> Files.exists(Path.of("src/main/resources/static", use.name())));
        assertThat(uses(TEMPLATE)).isNotEmpty().allMatch(use -> Files.exists(Path.of("src/main/jte", use.name())));
    }

    /** A relative name is looked up in each mount of the file's class or, if there is none, in the blueprint of the file's folder. A base class's is looked up for each subclass. */
    private boolean exists(Use use) {
        if (!use.name().startsWith(".")) {
            return !registry.routes(use.name()).isEmpty();
        }
        String base = "extends " + use.file().getFileName().toString().replace(".java", "");
        List<Use> subclasses = use.file().toString().contains("/web/")
                ? uses(Pattern.compile("class \\w+(?:<.*>)?\\s*(" + base + ")\\b"))
                : List.of();
        if (!subclasses.isEmpty()) {
            return subclasses.stream().allMatch(subclass -> exists(new Use(subclass.file(), use.name())));
        }
        List<String> mounts = registry.routes().stream()
                .filter(route -> use.file().endsWith(route.resource().getName().replace('.', '/') + ".java"))
                .map(route -> route.mount().name())
                .toList();
        return (mounts.isEmpty() ? List.of(use.file().getParent().getFileName().toString()) : mounts)
                .stream().noneMatch(mount -> registry.routes(mount + use.name()).isEmpty());
    }

    private static List<Use> uses(Pattern pattern) {
        List<Use> uses = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|jte)"))
                    .toList()) {
                pattern.matcher(Files.readString(file))
                        .results()
                        .forEach(found -> uses.add(new Use(file, found.group(1))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return uses;
    }
}
