package org.commonplace.blueprints.blog.ghost;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonplace.testing.SampleExport.json;

import jakarta.json.Json;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.commonplace.blueprints.blog.imports.ForeignPost;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveIndex;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.entry.Visibility;
import org.commonplace.testing.SampleExport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GhostPostTest {
    @TempDir
    Path directory;

    @Test
    void lexicalKeepsItsStructureAndTheWordsOfEveryCard() {
        ForeignPost post = post("", "lexical", """
            {'root': {'children': [
              {'type': 'extended-heading', 'tag': 'h2', 'children': [{'type': 'extended-text', 'text': 'Head'}]},
              {'type': 'paragraph', 'children': [{'type': 'text', 'text': 'Bold', 'format': 1}, {'type': 'text', 'text': ' and '}, {'type': 'link', 'url': '__GHOST_URL__/other/', 'children': [{'type': 'text', 'text': 'link'}]}]},
              {'type': 'list', 'listType': 'number', 'children': [{'type': 'listitem', 'children': [{'type': 'text', 'text': 'one'}]},
                 {'type': 'listitem', 'children': [{'type': 'list', 'children': [{'type': 'listitem', 'children': [{'type': 'text', 'text': 'inner'}]}]}]}]},
              {'type': 'codeblock', 'language': 'xml', 'code': '<a>\\n</a>'},
              {'type': 'toggle', 'heading': 'Question', 'content': '<p>Answer</p>'},
              {'type': 'markdown', 'markdown': '*Old* text'},
              {'type': 'email', 'html': 'Hello subscriber'},
              {'type': 'future', 'text': 'Kept'}]}}""");

        assertThat(post.content().markdown())
                .isEqualTo(
                        "## Head\n\n**Bold** and [link](~/other/)\n\n1. one\n   - inner\n\n```xml\n<a>\n</a>\n```\n\n### Question\n\nAnswer\n\n*Old* text\n\nKept\n");
        assertThat(post.content().notes().toString()).contains("only sent by email", "unknown type future");
    }

    @Test
    void mobiledocKeepsItsMarkupsAtomsAndCards() {
        ForeignPost post = post("", "mobiledoc", """
            {'atoms': [['soft-return', '', {}]], 'markups': [['a', ['href', 'https://example.org/']], ['em']], 'cards': [['card-markdown', {'markdown': 'One\\nTwo'}], ['bookmark', {'url': 'https://example.org/b', 'metadata': {'title': 'Title', 'description': 'About'}}]],
             'sections': [[1, 'p', [[0, [0], 0, 'A '], [0, [1], 2, 'link'], [1, [], 0, 0], [0, [], 0, 'next']]], [10, 0], [3, 'ol', [[[0, [], 0, 'item']]]], [10, 1]]}""");

        assertThat(post.content().markdown())
                .isEqualTo(
                        "[A *link*](https://example.org/)\\\nnext\n\nOne\\\nTwo\n\n1. item\n\n[Title](https://example.org/b)\n\nAbout\n");
    }

    @Test
    void aLinkAroundABlockIsKept() {
        assertThat(post("", "html", "<a href='https://example.org/'><div>Title</div><div>About</div></a>")
                        .content()
                        .markdown())
                .isEqualTo("[Title](https://example.org/)\n\nAbout\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '"', textBlock = """
        'visibility': 'public',   → Text                                         → PUBLIC
        'visibility': 'members',  → Text                                         → MEMBERS
        'visibility': 'paid',     → Text                                         → PRIVATE
        'visibility': 'tiers',    → Text                                         → PRIVATE
        'visibility': 'label:a',  → Text                                         → PRIVATE
        'email_only': true,       → Text                                         → PRIVATE
        'visibility': 'public',   → A<!--members-only-->B                        → MEMBERS
        'visibility': 'public',   → <!--kg-gated-block:begin nonMember:false -->B → PRIVATE
        """)
    void whatWasNotForEveryoneIsNotPublic(String fields, String html, Visibility limit) {
        assertThat(post(fields, "html", html).limit()).isEqualTo(limit);
    }

    @Test
    void theOldestFormatHasMarkdownMillisecondsAndItsAuthorInThePost() {
        ForeignPost post = post("'page': 1, 'author_id': 7, 'published_at': 1388318310783,", "markdown", "**Old**");

        assertThat(List.of(
                        post.isPage(),
                        post.draft(),
                        post.content().markdown(),
                        post.author().login(),
                        post.tags()))
                .containsExactly(true, true, "**Old**\n", "sample", List.of("News"));
        assertThat(post.date()).contains(Instant.ofEpochMilli(1388318310783L));
        assertThat(post.content().notes().toString()).contains("internal tags: #hidden");
    }

    private ForeignPost post(String fields, String format, String text) {
        String row = json(
                "{" + fields + " 'id': 1, 'title': 'T', '" + format + "': %s}",
                Json.createValue(text.replace('\'', '"')));
        Archive archive = SampleExport.open(directory, json("""
            {'data': {'posts': [%s, {'slug': 'other'}], 'users': [{'id': 7, 'slug': 'sample'}], 'tags': [{'id': 1, 'name': 'News'}, {'id': 2, 'name': '#hidden'}],
             'posts_tags': [{'post_id': 1, 'tag_id': 1}, {'post_id': 1, 'tag_id': 2}]}}""", row).getBytes(UTF_8));
        return new GhostPost(
                        JsonFile.parse("post", row),
                        GhostSite.read(archive.files().get(0), new ArchiveIndex(archive), ""))
                .toPost();
    }
}
