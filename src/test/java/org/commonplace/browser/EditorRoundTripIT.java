package org.commonplace.browser;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.StoredHtml;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Checks that the editor and the site agree on what a text shows, in both directions. */
class EditorRoundTripIT extends BrowserTest {
    private static final Path DATA = Path.of(System.getProperty("test.data", "../shared/data"));

    private static final String PRELUDE = """
        const { toDocument } = await import('/static/editor/source.mjs');
        const { toMarkdown } = await import('/static/editor/markdown.mjs');
        const csrf_token = document.querySelector('[name=csrf_token]').value;
        const renderer = remark => async content =>
          (await fetch('/editor/html', { method: 'POST', body: new URLSearchParams({ csrf_token, content, remark: remark ? 'on' : '' }) })).text();
        """;

    /** Returns what the editor would save for each text after a change, or null where it would open the source. */
    private static final String SAVE_AGAIN = "async texts => {" + PRELUDE + """
        return Promise.all(texts.map(async text => {
          const doc = await toDocument(text, false, renderer(false));
          return doc && toMarkdown(doc, false);
        }));
        }""";

    /** Builds documents from awkward pieces, and returns for each its Markdown and its characters with their marks. */
    private static final String WRITE_RANDOM_DOCUMENTS = "async remark => {" + PRELUDE + """
        const { schema } = (await toDocument('')).type;
        let seed = 1;
        const pick = list => list[(seed = seed * 48271 % 2147483647) % list.length];
        const pieces = [...'ab中： "(.!*_`<>[]#-+=|~&\\\\\\n\\n   ', '3. ', '1) ', '~~', '&amp;', '<b>', '---', '🎉', 'https://a.org/x_', 'www.a.org/'];
        const marks = () => ['em', 'strong', 'del', 'code', 'link'].filter(() => pick([0, 0, 0, 0, 1])).map(name => schema.mark(name, { href: '/a(b' }));
        const run = () => { const set = marks(); return [pick(pieces), pick(pieces)].map(piece => piece === '\\n' ? schema.node('hard_break') : schema.text(piece, set)); };
        const text = type => schema.node(type, null, [run(), run(), run(), run()].flat());
        const wrap = (...types) => types.reduce((inner, type) => schema.node(type, null, inner), text('paragraph'));
        return Array.from({ length: 3000 }, () => {
          const block = pick([() => wrap(), () => wrap(), () => text('heading'), () => wrap('blockquote'), () => wrap('list_item', 'ordered_list'), () => wrap('table_header', 'table_row', 'table')])();
          let shown = '';
          block.descendants(node => { for (const letter of node.text?.replaceAll(' ', '') ?? '') shown += letter + node.marks.map(mark => mark.type.name).sort().join() + ' '; });
          return [toMarkdown(schema.node('doc', null, block), remark), shown];
        });
        }""";

    private TestMember author;
    private BrowserTab tab;

    @BeforeEach
    void signIn() {
        author = site.newMember();
        tab = openAs(author, DESKTOP, true).go("/blog/new");
    }

    @Test
    void whateverIsInTheEditorIsShownWithTheSameCharactersAndMarks() {
        for (Markdown syntax : List.of(Markdown.ARTICLE, Markdown.REMARK)) {
            List<?> written = (List<?>) tab.page.evaluate(WRITE_RANDOM_DOCUMENTS, syntax == Markdown.REMARK);
            assertThat(written).hasSize(3000);
            for (Object pair : written) {
                String markdown = ((List<?>) pair).get(0).toString();
                assertThat(markedCharacters(StoredHtml.parse(syntax.renderForEditor(markdown))))
                        .as(markdown)
                        .isEqualTo(((List<?>) pair).get(1));
            }
        }
    }

    @Test
    void aPostIsSavedByteForByteUnlessChangedAndOpensAsSourceIfItMust() {
        String plain = "Title\n=====\n\n* __one__\n* [two][2]\n\n[2]: /blog/";
        Map.of(plain, "visual", "A note[^1] <sub>2</sub>\n\n[^1]: Here", "source")
                .forEach((content, view) -> {
                    TestResponse post = author.publishPost(Map.of("content", content));
                    tab.go("/blog/edit/" + post.id()).field("Text").click();

                    assertThat(tab.page.locator(".editor-field").getAttribute("data-view"))
                            .isEqualTo(view);
                    tab.type("Title", "Renamed").press("Save").expectText("Saved.");
                    assertThat(author.api().get(post.header("Location")).string("content"))
                            .isEqualTo(content);
                });
        List<String> ours = List.of(
                plain,
                "- [x] a\n- [ ] b\n\n---\n\n3. c\n\n   d",
                "| a | b |\n|:-:|--:|\n| `x\\|y` | **z** |",
                "> a\\\n> b\n\n````java\n```\n````",
                "![a *b*](/a.png \"t\") #tag https://example.org/__a__.py");
        assertThat(countThoseThatOpen(ours)).isEqualTo(ours.size());
    }

    @Test
    void theExamplesOfCommonMarkShowTheSameAfterSaving() throws IOException {
        Path examples = DATA.resolve("markdown/spec.json");
        assumeTrue(Files.exists(examples), "The specification's examples are not at " + examples);

        List<String> texts = Json.createReader(new StringReader(Files.readString(examples)))
                .readArray()
                .getValuesAs((JsonObject example) -> example.getString("markdown"));

        assertThat(countThoseThatOpen(texts)).isGreaterThan(480);
    }

    @Test
    void thePostsOfTheWordPressSampleShowTheSameAfterSaving() {
        Path folder = DATA.resolve("wordpress");
        assumeTrue(Files.exists(folder), "WordPress's test data is not at " + folder);
        Path export = Disk.list(folder).stream()
                .filter(file -> file.toString().endsWith(".xml"))
                .findFirst()
                .orElseThrow();
        cli().run("blog", "import-wordpress", export.toAbsolutePath(), "--as", author.username())
                .expectSuccess();

        List<String> texts = author
                .api()
                .get("/api/v2/posts?per_page=100")
                .json()
                .getJsonArray("posts")
                .getValuesAs(JsonObject.class)
                .stream()
                .filter(post -> post.getString("author").equals(author.username()))
                .map(post -> post.getString("content"))
                .toList();

        assertThat(countThoseThatOpen(texts)).isGreaterThan(30);
    }

    private int countThoseThatOpen(List<String> texts) {
        List<?> saved = (List<?>) tab.page.evaluate(SAVE_AGAIN, texts);
        int opened = 0;
        for (int i = 0; i < texts.size(); i++) {
            if (saved.get(i) != null) {
                opened++;
                assertThat(appearance(saved.get(i).toString())).as(texts.get(i)).isEqualTo(appearance(texts.get(i)));
            }
        }
        System.out.println(opened + " of " + texts.size() + " texts open in the visual editor");
        return opened;
    }

    /** Describes the page's own rendering, which the editor never sees. */
    private static List<Object> appearance(String markdown) {
        Element body = StoredHtml.parse(Markdown.render(markdown).html());
        List<String> blocks = body.select("*:not(em, strong, del, a)").stream()
                .map(element -> element.tagName()
                        + element.attributes()
                        + (element.nameIs("pre") ? element.wholeText() : element.text()))
                .toList();
        return List.of(
                blocks, markedCharacters(body), Set.copyOf(body.select("a").eachAttr("href")));
    }

    private static String markedCharacters(Element body) {
        return body.nodeStream(TextNode.class)
                .flatMap(text -> {
                    String marks = Stream.iterate((Element) text.parent(), Objects::nonNull, Element::parent)
                            .map(element -> element.nameIs("a") ? "link" : element.tagName())
                            .filter(Set.of("em", "strong", "del", "code", "link")::contains)
                            .sorted()
                            .collect(joining(","));
                    return text.getWholeText()
                            .replaceAll("\\s", "")
                            .codePoints()
                            .mapToObj(letter -> Character.toString(letter) + marks + " ");
                })
                .collect(joining());
    }
}
