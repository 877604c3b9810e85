package org.commonplace.blueprints.blog.wordpress;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.blueprints.blog.html.ImportedHtml;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.text.Markdown;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the words that each imported post shows with those of its source, so that a silent loss fails the build. */
class WordPressWordsTest {
    private static final Path DATA = Path.of(System.getProperty("test.data", "../shared/data"));
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");
    /** Tags, comments and the shortcodes that WordPress replaces are markup, and no words of the post. */
    private static final Pattern MARKUP = Pattern.compile(
            "(?s)<!--.*?-->|</?[a-zA-Z][^<>]*>|\\[/?(caption|gallery|audio|video|embed|playlist|wpvideo|code|sourcecode)\\b[^\\]]*]");
    /** A post that has one of these gets a note, which the test demands in place of the words. */
    private static final Pattern NOTED =
            Pattern.compile("(?s)<(script|style|svg|select|textarea|button|iframe|video|audio|object)\\b.*?</\\1>");

    static Stream<Path> exports() {
        return Stream.of(
                Path.of("src/test/resources/wordpress/sample.xml"),
                DATA.resolve("wordpress/themeunittestdata.wordpress.xml"),
                DATA.resolve("exports/squarespace/sample.xml"));
    }

    @ParameterizedTest
    @MethodSource("exports")
    void everyWordOfEveryPostIsShownOrNoted(Path export) {
        assumeTrue(Files.exists(export), "The public test data is not at " + export);
        List<ArchiveFile> parts =
                Archive.open(List.of(new Archive.Part("export.xml", export))).files();
        WxrExportIndex index = WxrExportIndex.of(parts);
        List<WxrItem> posts = new ArrayList<>();
        WxrParser.read(parts.get(0), posts::add);

        assertThat(posts).filteredOn(WxrExportIndex::isPost).isNotEmpty().allSatisfy(item -> {
            String source = item.get("content:encoded").replaceAll("(?s)<a [^>]*wp-block-file__button.*?</a>", "");
            ImportedHtml content = new WxrPost(item, index).toPost().content();
            String shown = Markdown.render(content.markdown()).text();
            assertThat(missing(NOTED.matcher(source).replaceAll(" "), shown))
                    .as(item.label())
                    .isEmpty();
            if (NOTED.matcher(source).find()) {
                assertThat(content.notes()).as(item.label()).isNotEmpty();
            }
        });
    }

    @Test
    void theComparisonsFindALoss() {
        ImportedHtml html = new ImportedHtml("<p>One two two</p><p>three</p>", "");
        html.noteMissingWords("One two");

        assertThat(missing("<p>One two two</p><p>three</p>", "One two")).containsExactly("two", "three");
        assertThat(html.notes().toString()).contains("words are missing: three");
    }

    /** The words must come in the same order. Spaces are ignored, because a tag can split a word. */
    private static List<String> missing(String source, String shown) {
        String letters = WORD.matcher(shown).results().map(MatchResult::group).collect(joining());
        List<String> missing = new ArrayList<>();
        int position = 0;
        for (Matcher word = WORD.matcher(
                        Parser.unescapeEntities(MARKUP.matcher(source).replaceAll(" "), false));
                word.find(); ) {
            int found = letters.indexOf(word.group(), position);
            position = found < 0 ? position : found + word.group().length();
            if (found < 0) {
                missing.add(word.group());
            }
        }
        return missing;
    }
}
