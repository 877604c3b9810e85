package org.commonplace.blueprints.blog.ghost;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.blueprints.blog.html.ImportedHtml;
import org.commonplace.blueprints.blog.imports.ForeignPost;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveIndex;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.text.StoredHtml;
import org.commonplace.core.text.Texts;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.Mutations;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.TemporaryFolder;

class GhostPropertiesTest {
    private static final String TOKENS =
            "word <p> </div> <table> <li> <a\thref=x> <img\tsrc=y> <video\tsrc=z> <noscript> "
                    + "<frameset> <script> * ` &#0; &#xD800; \0 javascript: image list";
    private static final String LEXICAL = SampleExport.json("""
            {'root': {'children': [
              {'type': 'heading', 'tag': 'h2', 'children': [{'type': 'text', 'text': 'Head', 'format': 19}]},
              {'type': 'list', 'listType': 'number', 'start': 3, 'children': [{'type': 'listitem', 'children': [
                {'type': 'link', 'url': 'https://example.org/', 'children': [{'type': 'text', 'text': 'one'}]}]}]},
              {'type': 'codeblock', 'language': 'xml', 'code': '<a>', 'caption': 'Code'},
              {'type': 'image', 'src': 'a.jpg', 'alt': 'A', 'href': 'b', 'caption': 'Photo'},
              {'type': 'toggle', 'heading': 'Question', 'content': '<p>Answer</p>'},
              {'type': 'html', 'html': '<b>Bold</b>'}]}}""");
    private static final String MOBILEDOC = SampleExport.json("""
            {'atoms': [['soft-return', '', {}]], 'markups': [['a', ['href', 'https://example.org/']], ['em']],
             'cards': [['markdown', {'markdown': 'One'}], ['embed', {'url': 'https://example.org/b', 'html': 'Two'}]],
             'sections': [[1, 'p', [[0, [0], 0, 'A '], [0, [1], 2, 'link'], [1, [], 0, 0]]],
               [10, 0], [3, 'ol', [[[0, [], 0, 'item']]]], [10, 1], [2, 'a.jpg']]}""");

    private final GhostCards cards = new GhostCards(new HashSet<>());

    @Property(seed = "1", tries = 150)
    void anyLexicalDocumentGivesStorableMarkdown(@ForAll Random dice) {
        JsonNode document = JsonFile.parse("lexical", Mutations.ofJson(dice, LEXICAL, TOKENS));

        assertThat(markdown(new LexicalRenderer(cards).render(document))).matches(Texts::isStorable);
    }

    @Property(seed = "2", tries = 150)
    void anyMobiledocGivesStorableMarkdown(@ForAll Random dice) {
        JsonNode document = JsonFile.parse("mobiledoc", Mutations.ofJson(dice, MOBILEDOC, TOKENS));

        assertThat(markdown(new MobiledocRenderer(cards).render(document))).matches(Texts::isStorable);
    }

    @Property(seed = "3", tries = 150)
    void noFormatTurnsATextIntoMarkup(@ForAll Random dice) {
        String text = FuzzText.of(dice, "word <b> </p> <script> &amp; & <!--");
        JsonNode node = new JsonNode(Map.of("type", "text", "text", text, "format", "" + dice.nextInt(256)));
        JsonNode document = JsonNode.MISSING.with("root", JsonNode.MISSING.with("children", node));

        assertThat(StoredHtml.parse(new LexicalRenderer(cards).render(document)).wholeText())
                .isEqualTo(text);
    }

    @Property(seed = "4", tries = 150)
    void anyExportGivesStorablePostsAndAPaidOneStaysPrivate(@ForAll Random dice) {
        String export = Mutations.ofJson(dice, SampleExport.json("""
                {'data': {'posts': [{'id': 1, 'uuid': 'u', 'title': 'Title', 'slug': 'title', 'status': 'published',
                   'html': '<a href=/title/>A</a><img src=/content/images/a.jpg>', 'feature_image': '__GHOST_URL__/b.jpg',
                   'custom_excerpt': 'About', 'published_at': '2020-01-02T03:04:05.000Z', 'tags': ['Old']}],
                 'users': [{'id': 7, 'slug': 'sample', 'name': 'Sample'}], 'tags': [{'id': 2, 'name': 'News'}],
                 'posts_authors': [{'post_id': 1, 'author_id': 7, 'sort_order': 0}],
                 'posts_tags': [{'post_id': 1, 'tag_id': 2, 'sort_order': 1}],
                 'posts_meta': [{'post_id': 1, 'feature_image_alt': 'B', 'feature_image_caption': '<b>C</b>'}]}}"""), TOKENS);

        TemporaryFolder.use(directory -> {
            Archive archive = SampleExport.open(directory, export.getBytes(UTF_8));
            GhostSite site = GhostSite.read(archive.files().get(0), new ArchiveIndex(archive), "");
            JsonFile.readRows(archive.files().get(0), Set.of("posts"), (table, row) -> {
                ForeignPost post = new GhostPost(row.with("visibility", new JsonNode("paid")), site).toPost();

                assertThat(List.of(
                                post.title(),
                                post.summary(),
                                post.tags().toString(),
                                post.content().markdown()))
                        .allMatch(Texts::isStorable);
                assertThat(post.limit()).isEqualTo(Visibility.PRIVATE);
            });
        });
    }

    @Example
    void aReferenceToHalfOfASurrogatePairIsReplaced() {
        assertThat(markdown("<p>Hello &#xD83D;</p>")).isEqualTo("Hello \uFFFD\n");
    }

    private static String markdown(String html) {
        return new ImportedHtml(html, "https://example.org").simplify().markdown();
    }
}
