package org.commonplace.blueprints.main;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchIT extends SiteTest {
    private static TestMember author;

    @BeforeEach
    void writeOnce() {
        if (author == null) {
            author = site.newMember();
            Map.of(
                            "french", "Crème BRÛLÉE pour l’été",
                            "german", "Die Straße nach İstanbul",
                            "greek", "Καλημέρα κόσμε",
                            "chinese", "我们今天去北京大学看朋友",
                            "japanese", "東京都でラーメンを食べました",
                            "english", "Roasted tomatoes, and read_config() at example.org")
                    .forEach((title, content) -> author.publishPost(Map.of("title", title, "content", content)));
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            creme brulee, french
            CRÈME,        french
            ete,          french
            strasse,      german
            ISTANBUL,     german
            καλημερα,     greek
            北京,          chinese
            北京大学,       chinese
            友,            chinese
            ラーメン,       japanese
            ﾗｰﾒﾝ,          japanese
            東京 食べ,      japanese
            京,            chinese japanese
            tomato roast, english
            config,       english
            tomato roast config, english
            tomato roast creme,
            creme tomato,
            北大,
            % _ ',
            """)
    void aQueryFinds(String query, String titles) {
        assertThat(titles(site.anonymous(), query, "&author=" + author.username()))
                .containsExactlyInAnyOrder(titles == null ? new String[0] : titles.split(" "));
    }

    @Test
    void titleOutranksTagOutranksFrequentOutranksPassingUse() {
        TestMember member = site.newMember();
        String word = Site.unique("w");
        member.publishPost(Map.of("title", "often", "content", (word + " ").repeat(5)));
        member.publishPost(Map.of("title", word));
        member.publishPost(Map.of("title", "passing", "content", word + " filler".repeat(300)));
        member.publishPost(Map.of("title", "tagged", "tags", List.of(word)));

        assertThat(titles(site.anonymous(), word, "")).containsExactly(word, "tagged", "often", "passing");
    }

    @Test
    void filtersNarrowByKindAuthorAndTagAndBadOnesAreNamed() {
        TestMember one = site.newMember();
        String word = Site.unique("w");
        String note = one.publishNote(word).string("url");
        String tagged = site.newMember()
                .publishPost(Map.of("content", word + " #Bread"))
                .string("url");
        Function<String, List<String>> urls = filter ->
                site.anonymous().get("/api/v2/search?q=" + word + filter).fieldOfEach("entries", "url");

        assertThat(urls.apply("")).containsExactlyInAnyOrder(note, tagged);
        assertThat(urls.apply("&kind=note")).containsExactly(note);
        assertThat(urls.apply("&author=" + one.username())).containsExactly(note);
        assertThat(urls.apply("&tag=BREAD")).containsExactly(tagged);
        for (String bad :
                List.of("q=", "q=" + "x".repeat(201), "q=x&kind=poem", "q=x&author=" + one.email(), "q=x&cursor=z")) {
            site.anonymous().get("/api/v2/search?" + bad).expect(400);
        }
        TestResponse page = site.anonymous()
                .get("/search?q=" + word + "&author=nobody_at_all")
                .expect(400);
        assertThat(page.formValue("q")).isEqualTo(word);
        assertThat(page.selectText("#author-help")).isEqualTo("No member has that user name.");
        site.anonymous().get("/search").expect(200);
    }

    @Test
    void resultsFollowEditsAndPageWithoutRepeatsWhileOthersArrive() {
        TestMember member = site.newMember();
        String word = Site.unique("w");
        List<TestResponse> notes = IntStream.range(0, 7)
                .mapToObj(i -> member.publishNote(word + " pad".repeat(i / 3)))
                .toList();
        member.api()
                .put(notes.get(0).header("Location"), Map.of("content", "Other"))
                .expect(200);
        member.api().delete(notes.get(1).header("Location")).expect(204);
        List<String> seen = new ArrayList<>();

        for (String next = "/api/v2/search?per_page=2&q=" + word; next != null; ) {
            TestResponse slice = site.anonymous().get(next);
            seen.addAll(slice.fieldOfEach("entries", "url"));
            next = slice.json().getString("next", null);
            member.publishPost(Map.of("title", word));
        }

        assertThat(seen)
                .containsExactlyElementsOf(Stream.of(2, 5, 4, 3, 6)
                        .map(i -> notes.get(i).string("url"))
                        .toList());
    }

    private static List<String> titles(TestClient client, String query, String filter) {
        return client.get("/api/v2/search?q=" + URLEncoder.encode(query, UTF_8) + filter)
                .expect(200)
                .fieldOfEach("entries", "title");
    }

    @ParameterizedTest
    @CsvSource({
        "brul, french",
        "STRASS, german",
        "καλημ, greek",
        "roaste, english",
        "toma roas, english",
        "roasting tom, english",
        "conf at, english",
        "to,",
        "omato,",
        "toma brul,"
    })
    void theBeginningOfAWordFindsIt(String query, String title) {
        assertThat(titles(site.anonymous(), query, "&author=" + author.username()))
                .isEqualTo(Stream.ofNullable(title).toList());
    }

    @Test
    void beginningsFollowWholeWordsAndNothingHiddenIsSuggested() {
        TestMember member = site.newMember();
        String word = Site.unique("w") + "x";
        member.publishPost(Map.of("title", word + "longer"));
        member.publishPost(
                Map.of("title", "forms", "content", word + "tramples " + word + "trampling " + word + "trampled"));
        member.publishPost(Map.of("title", "whole", "content", word));
        member.publishPost(Map.of("title", word + "secret", "visibility", "private"));

        List<String> seen = new ArrayList<>();
        for (String next = "/api/v2/search?match=beginnings&per_page=1&q=" + word; next != null; ) {
            TestResponse slice = site.anonymous().get(next);
            seen.addAll(slice.fieldOfEach("entries", "title"));
            next = slice.json().getString("next", null);
        }

        assertThat(seen).containsExactly("whole", word + "longer", "forms");
        assertThat(site.anonymous().get("/search/suggestions?q=" + word).fieldOfEach("suggestions", "label"))
                .isEqualTo(seen);
        assertThat(titles(site.anonymous(), word, "")).containsExactly("whole");
        assertThat(titles(site.anonymous(), word + "lon", "&match=words")).isEmpty();
        assertThat(Stream.of("tramplin", "trample"))
                .allSatisfy(ending ->
                        assertThat(titles(site.anonymous(), word + ending, "")).containsExactly("forms"));
    }
}
