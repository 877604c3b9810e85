package org.commonplace.blueprints.blog.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.blueprints.blog.markdown.SampleFolder.Post;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks that what the old site hid is not public here. In the tables, a semicolon stands for a line break. */
class HiddenPagesTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            hugo.toml   | [cascade];draft = true                                       | content/a.md       |              | draft
            hugo.toml   | [cascade];draft = true                                       | content/a.md       | draft: false | public
            hugo.toml   | [cascade.build];render = 'never'                             | content/a.md       | draft: false | draft
            hugo.toml   | [cascade];expiryDate = 2020-01-01                            | content/a.md       |              | draft
            hugo.toml   | [cascade];publishDate = 2999-01-01                           | content/a.md       |              | draft
            hugo.toml   | [[cascade]];draft = true;target.path = '{/x,/x/**}'          | content/x/y/a.md   |              | draft
            hugo.toml   | [[cascade]];draft = true;_target.path = '/x/**'              | content/z/a.md     |              | public
            hugo.toml   | [[cascade]];draft = true;target.environment = 'development'  | content/a.md       |              | public
            hugo.toml   | [languages.de.cascade];draft = true                          | content/a.de.md    |              | draft
            config.json | {"cascade": {"_build": {"list": "never"}}}                   | content/a.md       |              | unlisted
            hugo.toml   |                                                              | content/a.md       | build: {list: never} | unlisted
            hugo.toml   |                                                              | content/a.md       | build: {list: local} | unlisted
            hugo.toml   | frontmatter.expiryDate = ['until']                           | content/a.md       | until: 2020-01-01 | draft
            hugo.toml   | ignoreFiles = ['my notes/', '[.]old[.]md$']                  | content/my notes/a.md |           | skipped
            hugo.toml   | ignoreFiles = ['/content/x$']                                | content/x/a.md     |              | skipped
            hugo.toml   | ignoreFiles = ['my notes/']                                  | content/notes/a.md |              | public
            hugo.toml   |                                                              | content/#a.md      |              | skipped
            hugo.toml   |                                                              | content/old~/a.md  |              | skipped
            hugo.yaml   | disableLanguages: [de];languages: {en: {}, de: {}}           | content/a.de.md    |              | skipped
            hugo.yaml   | languages: {de: {contentDir: content/de, disabled: true}}    | content/de/a.md    |              | skipped
            hugo.yaml   | languages: {en: {contentDir: content/en}}                    | content/x/a.md     |              | skipped
            hugo.yaml   | contentDir: pages                                            | pages/a.md         |              | public
            hugo.yaml   | module: {mounts: [{source: content, target: content, excludeFiles: 'x/*'}]} | content/x/a.md | | skipped
            hugo.yaml   | module: {mounts: [{source: content, target: content, files: ['! x/**']}]}   | content/a.md   | | public
            config/_default/hugo.toml      | ignoreFiles = ['x']                       | content/x.md       |              | skipped
            config/production/cascade.yaml | - draft: true                             | content/a.md       |              | draft
            _config.yaml | exclude: [notes]                                            | notes/a.md         |              | skipped
            _config.toml | exclude = ['notes']                                         | notes-2020.md      |              | skipped
            _config.yml  | exclude: ['*.ol?.md']                                       | x/a.old.md         |              | skipped
            _config.yml  | exclude: [notes/]                                           | notes.md           |              | public
            _config.yml  |                                                             | x/#a.md            |              | skipped
            _config.yml  |                                                             | ~x/a.md            |              | skipped
            _config.yml  |                                                             | x~/a.md            |              | skipped
            _config.yml  |                                                             | _pages/a.md        |              | skipped
            _config.yml  | include: [_pages]                                           | _pages/a.md        |              | public
            _config.yml  | source: site                                                | notes/a.md         |              | skipped
            _config.yml  | x: &x {published: false};defaults: [{values: {<<: *x}}]     | a.md               |              | draft
            _config.yml  | defaults: [{scope: {path: no}, values: {published: false}}] | notes/a.md         |              | draft
            _config.yml  |                                  | a.md | x: &x {published: false};<<: [*x]                     | draft
            _config.yml  |                                  | a.md | x: &x {published: false};<<: *x;<<: {title: <<}       | draft
            _config.yml  |                                  | a.md | x: &x {published: false};published: true;<<: *x       | public
            """)
    void aGeneratorsSettingsAreApplied(String config, String settings, String page, String fields, String outcome) {
        SampleFolder site =
                new SampleFolder(directory).with(config, lines(settings)).with("site/a.txt", "");
        site.with("content/a.txt", "");

        assertThat(site.outcome(page, lines(fields))).isEqualTo(outcome);
    }

    @Test
    void aBundleIsOnePageInEachLanguage() {
        SampleFolder site = new SampleFolder(directory).with("hugo.yaml", "languages: {en: {}, de: {}}");

        assertThat(Stream.of("index.en.md", "index.de.md", "outline.md", "part/index.md", "index.old.md")
                        .map(name -> site.outcome("content/trip/" + name, "")))
                .containsExactly("public", "public", "skipped", "skipped", "skipped");
    }

    @Test
    void theSettingsAboveTheImportedFolderApply() {
        new SampleFolder(directory)
                .with("hugo/hugo.toml", "")
                .with("hugo/content/_index.en.md", "---\ncascade: {draft: true}\n---\n")
                .with("jekyll/_config.yml", "exclude: [_posts/old, notes]");

        assertThat(new SampleFolder(directory.resolve("hugo/content/posts")).outcome("a.md", ""))
                .isEqualTo("draft");
        assertThat(new SampleFolder(directory.resolve("jekyll/_posts")).outcome("old/2020-01-01-a.md", ""))
                .isEqualTo("skipped");
        assertThat(new SampleFolder(directory.resolve("jekyll/notes")).outcome("a.md", ""))
                .isEqualTo("skipped");
    }

    @Test
    void unreadableSettingsStopTheImport() {
        SampleFolder site = new SampleFolder(directory).with("hugo.toml", "title = 'A'\nignoreFiles = x");

        assertThatThrownBy(() -> site.outcome("content/a.md", "")).hasMessageContainingAll("hugo.toml", "line 2");
    }

    @Test
    void aValueThatContainsItselfIsRead() {
        assertThat(new SampleFolder(directory).outcome("a.md", "x: &x {<<: *x, y: [*x]}\ndraft: true"))
                .isEqualTo("draft");
    }

    @Test
    void aPostWithALiquidConditionIsADraft() {
        SampleFolder site = new SampleFolder(directory).with("_config.yml", "");

        Post post = site.post("_posts/2020-01-01-a.md", "{% if site.preview %}Secret{% endif %}");
        Post sample = site.post("_posts/2020-01-01-b.md", "{% raw %}{% if a %}{% endraw %}");

        assertThat(post.fields()).containsEntry("draft", true);
        assertThat(post.notes()).anyMatch(note -> note.contains("Liquid condition"));
        assertThat(sample.fields()).containsEntry("draft", false);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                                 | public    | public
            publish: true        | members   | members
            publish: false       | public    | private
            private: true        | public    | private
            visibility: public   | members   | members
            visibility: members  | public    | members
            visibility: members  | followers | followers
            visibility: private  | public    | private
            visibility: groups   | public    | private
            visibility: unlisted | members   | private
            visibility: members  | unlisted  | private
            build: {list: never} | public    | unlisted
            build: {list: never} | members   | private
            """)
    void theVisibilityOptionNeverOpensWhatANoteClosed(String fields, String ceiling, String outcome) {
        SampleFolder vault = new SampleFolder(directory).with(".obsidian/app.json", "{}");

        assertThat(vault.outcome("a.md", lines(fields), Optional.of(ceiling))).isEqualTo(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            _config.yml | a.md         | _config.yml
            _config.yml | a.md         | _private/plan.pdf
            _config.yml | a.md         | notes/plan.png
            _config.yml | a.md         | about.html
            hugo.yaml   | content/a.md | data/plan.pdf
            hugo.yaml   | content/a.md | content/draft/plan.pdf
            other.yml   | a.md         | .env
            other.yml   | a.md         | Plan.canvas
            """)
    void aLinkDoesNotPublishAHiddenFile(String config, String page, String file) {
        Post post = new SampleFolder(directory)
                .with(file, "")
                .with(config, "exclude: [notes]")
                .with("content/draft/index.md", "---\ndraft: true\n---\n")
                .post(page, "---\n---\n[Plan](/" + file + ")");

        assertThat(post.markdown()).doesNotContain("/files/");
        assertThat(post.notes()).anyMatch(note -> note.startsWith("Left out " + file));
    }

    @Test
    void anExportsAttachmentIsNotAPost() {
        assertThat(new SampleFolder(directory).with("profile.md", "").outcome("attachments/diary-1.md", ""))
                .isEqualTo("skipped");
    }

    private static String lines(String text) {
        return text == null ? "" : text.replace(';', '\n');
    }
}
