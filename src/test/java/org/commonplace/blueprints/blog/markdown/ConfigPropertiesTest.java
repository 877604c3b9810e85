package org.commonplace.blueprints.blog.markdown;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.core.Refusal;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.Mutations;

class ConfigPropertiesTest {
    private static final List<String> GLOB_PARTS = List.of("a", "b", ".", "/", "+", "*a", "?", "[ab]", "{a,b.}", "**b");

    @Property(seed = "1", tries = 1000)
    void aGlobMatchesWhatTheJdksGlobMatches(@ForAll Random dice) {
        String glob = Stream.generate(() -> Mutations.oneOf(dice, GLOB_PARTS))
                .limit(1 + dice.nextInt(3))
                .collect(joining());
        // The JDK's question mark does not match a slash.
        List<String> paths = Stream.of("a", "b", "aa", "ab", "b.", "a.b", "a+", "a/a", "a/b", "b/a/b")
                .filter(path -> !glob.contains("?") || !path.contains("/"))
                .toList();
        PathMatcher expected = FileSystems.getDefault().getPathMatcher("glob:" + glob);

        assertThat(paths.stream().filter(ConfigFile.glob(glob, false).asMatchPredicate()))
                .as(glob)
                .containsExactlyElementsOf(paths.stream()
                        .filter(path -> expected.matches(Path.of(path)))
                        .toList());
    }

    @Property(seed = "2", tries = 1000)
    void anyGlobIsCompiledOrRefused(@ForAll Random dice) {
        String glob = FuzzText.of(dice, "a * ** / ? [ ] ! ^ - { } , \\ \\E ( &&");

        FuzzText.unlessRejected(Refusal.Invalid.class, () -> ConfigFile.glob(glob, dice.nextBoolean()));
    }

    @Property(seed = "3")
    void damagedSettingsAreReadOrRefused(@ForAll Random dice) throws IOException {
        boolean isToml = dice.nextBoolean();
        String valid = isToml
                ? "title = 'Blog'\ndate = 2020-01-02T03:04:05Z\n[[module.mounts]]\nsource = \"a\"\nb = [1, {c = 2.5}]\n"
                : "title: &a Blog\ndate: 2020-01-02\nmodule:\n  mounts:\n    - source: *a\n      b: [1, {c: 2.5}]\n";
        Path file = Files.createTempFile("config", isToml ? ".toml" : ".yaml");
        try {
            Files.writeString(file, Mutations.ofText(dice, valid, "= : [ ] { } \" ' \\ \\u . - & * !! ? <<"));

            FuzzText.unlessRejected(Refusal.Invalid.class, () -> ConfigFile.read(file));
        } finally {
            Files.delete(file);
        }
    }
}
