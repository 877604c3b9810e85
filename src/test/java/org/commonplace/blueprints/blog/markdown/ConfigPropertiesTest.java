package org.commonplace.blueprints.blog.markdown;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystems;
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
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.TemporaryFolder;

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
    void damagedSettingsAreReadOrRefused(@ForAll Random dice) {
        boolean isToml = dice.nextBoolean();
        String valid = isToml
                ? "title = 'Blog'\ndate = 2020-01-02T03:04:05Z\n[[module.mounts]]\nsource = \"a\"\nb = [1, {c = 2.5}]\n"
                : "title: &a Blog\ndate: 2020-01-02\nmodule:\n  mounts:\n    - source: *a\n      b: [1, {c: 2.5}]\n";
        String name = isToml ? "hugo.toml" : "hugo.yaml";

        TemporaryFolder.use(directory -> {
            new SampleFolder(directory)
                    .with(name, Mutations.ofText(dice, valid, "= : [ ] { } \" ' \\ \\u . - & * !! ? <<"));

            FuzzText.unlessRejected(Refusal.Invalid.class, () -> ConfigFile.read(directory.resolve(name)));
        });
    }

    @Property(seed = "4")
    void aDraftIsNeverPublishedWhateverTheGeneratorsSettingsAre(@ForAll Random dice) {
        boolean isHugo = dice.nextBoolean();
        String valid = isHugo ? """
                {'contentDir': 'content', 'ignoreFiles': ['x$'], 'permalinks': {'posts': '/:year/:slug/'}, 'timeZone': 'UTC',
                 'languages': {'en': {'contentDir': 'content'}, 'de': {'disabled': true}}, 'frontmatter': {'date': ['day']},
                 'cascade': [{'tags': ['a'], 'target': {'path': '/posts/**'}}],
                 'module': {'mounts': [{'source': 'content', 'target': 'content', 'excludeFiles': 'x/*'}]}}""" : """
                {'source': '.', 'exclude': ['x*'], 'include': ['_pages'], 'permalink': '/:year/:title/', 'timezone': 'UTC',
                 'collections': {'notes': {'output': true}},
                 'defaults': [{'scope': {'path': '_posts', 'type': 'posts'}, 'values': {'tags': ['a']}}]}""";
        String settings =
                Mutations.ofJson(dice, SampleExport.json(valid), "content posts / .. * ( [ { : :slug $1 \\ \0");

        TemporaryFolder.use(directory -> {
            SampleFolder site = new SampleFolder(directory).with(isHugo ? "hugo.json" : "_config.yml", settings);

            FuzzText.unlessRejected(
                            Refusal.Invalid.class,
                            () -> isHugo
                                    ? site.outcome("content/posts/a.md", "draft: true")
                                    : site.outcome("_posts/2020-01-02-a.md", "published: false"))
                    .ifPresent(outcome -> assertThat(outcome).isIn("draft", "skipped"));
        });
    }
}
