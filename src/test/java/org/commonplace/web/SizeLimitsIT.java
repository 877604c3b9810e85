package org.commonplace.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.Writer;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.ProductionSiteTest;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests each size limit at the limit, just above it and far above it, with a heap of 512 MB. */
class SizeLimitsIT extends ProductionSiteTest {
    private static final String RECIPE =
            "<script type=application/ld+json>{\"@type\":\"Recipe\",\"name\":\"Toast\",\"recipeIngredient\":[\"1 slice\"]}</script>";

    /** All tests share one member, because signing up and signing in cost two full-strength password hashes. */
    private static TestMember member;

    @BeforeEach
    void signUp() {
        member = member == null ? site.newMember() : member;
    }

    static Stream<Arguments> bodies() {
        byte[] form = FormPart.body(List.of(FormPart.file("file", "a.jpg", SampleImages.jpeg(64, 64))));
        int end = new String(form, ISO_8859_1).lastIndexOf("\r\n--");
        int header = end - SampleImages.jpeg(64, 64).length;
        return Stream.of(false, true)
                .flatMap(chunked -> Stream.of(
                        Arguments.of(
                                new Body(
                                        "posts",
                                        "application/json",
                                        SampleMetadata.ascii("{\"title\":\"t\",\"content\":\"c\"}"),
                                        0,
                                        new byte[0]),
                                8,
                                chunked),
                        Arguments.of(
                                new Body("snippets/raw", "text/plain", SampleMetadata.ascii("Text"), 0, new byte[0]),
                                4,
                                chunked),
                        Arguments.of(
                                new Body("recipes/import", "text/html", SampleMetadata.ascii(RECIPE), 0, new byte[0]),
                                10,
                                chunked),
                        Arguments.of(
                                new Body(
                                        "photos",
                                        FormPart.CONTENT_TYPE,
                                        Arrays.copyOf(form, end),
                                        header,
                                        Arrays.copyOfRange(form, end, form.length)),
                                60,
                                chunked)));
    }

    /** A request body that is padded with spaces between {@code start} and {@code end}. The header and the end do not count towards the limit. */
    record Body(String route, String type, byte[] start, int header, byte[] end) {
        HttpRequest.BodyPublisher ofSize(long size, boolean chunked) {
            byte[] block = SampleMetadata.ascii(" ".repeat(1 << 16));
            long spaces = size + header - start.length;
            List<byte[]> pieces = new ArrayList<>(List.of(start));
            pieces.addAll(Collections.nCopies((int) (spaces / block.length), block));
            pieces.add(SampleMetadata.join(Arrays.copyOf(block, (int) (spaces % block.length)), end));
            pieces.removeIf(piece -> piece.length == 0);
            HttpRequest.BodyPublisher body = HttpRequest.BodyPublishers.ofByteArrays(pieces);
            return chunked ? body : HttpRequest.BodyPublishers.fromPublisher(body, size + header + end.length);
        }

        @Override
        public String toString() {
            return route;
        }
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void aBodyMayReachItsLimitButNotPassIt(Body body, int megabytes, boolean chunked) {
        long limit = (long) megabytes << 20;
        LongFunction<TestResponse> send = size -> member.api()
                .with("Content-Type", body.type())
                .send("POST", "/api/v2/" + body.route(), body.ofSize(size, chunked));

        member.api().delete(send.apply(limit).expect(201).header("Location")).expect(204);
        assertThat(send.apply(limit + 1).expect(413).string("message")).contains(megabytes + " MB");
        // WildFly has a limit of its own at 300 MB.
        send.apply(Math.min(limit * 10, 290 << 20)).expect(413);
    }

    @ParameterizedTest
    @CsvSource({
        "posts,title,300",
        "posts,content,1000000",
        "notes,content,10000",
        "comments,content,10000",
        "albums,description,10000"
    })
    void aTextMayReachItsLimitButNotPassIt(String collection, String field, int limit) {
        String route = collection.equals("comments")
                ? "entries/" + member.publishPost(Map.of()).id() + "/comments"
                : collection;
        Function<String, TestResponse> send = text -> {
            Map<String, String> fields = new HashMap<>(Map.of("title", "Title", "content", "Text"));
            fields.put(field, text);
            return member.api().post("/api/v2/" + route, fields);
        };

        TestResponse longest = send.apply("🎉".repeat(limit)).expect(201);
        assertThat(member.api().get(longest.header("Location")).string(field)).isEqualTo("🎉".repeat(limit));
        member.api().delete(longest.header("Location")).expect(204);
        assertThat(send.apply("a".repeat(limit + 1)).expect(400).string("message"))
                .contains(String.format(Locale.ROOT, "%,d", limit));
        assertThat(send.apply("a".repeat(limit * 10)).status()).isIn(400, 413);
    }

    @ParameterizedTest
    @CsvSource({"7,400", "8,201", "1024,201", "1025,400", "10240,400"})
    void aPasswordHas8To1024Characters(int length, int status) {
        site.anonymous()
                .post(
                        "/api/v2/users",
                        Map.of("email", Site.unique("sample") + "@example.org", "password", "🎉".repeat(length)))
                .expect(status);
    }

    @ParameterizedTest
    @CsvSource({"50,201", "51,400", "500,400"})
    void aSnippetHasUpTo50Files(int files, int status) {
        member.api()
                .post("/api/v2/snippets", Map.of("files", Collections.nCopies(files, Map.of("content", "Text"))))
                .expect(status);
    }

    @ParameterizedTest
    @CsvSource({"100,200", "101,400", "1000,400"})
    void aPageHasUpTo100Items(int size, int status) {
        site.anonymous().get("/api/v2/posts?per_page=" + size).expect(status);
        site.anonymous().get("/blog/?per_page=" + size).expect(status);
    }

    @Test
    void aPictureHasUpTo120Megapixels() {
        member.uploadPhoto(
                        SampleImages.encode(new BufferedImage(12_000, 10_000, BufferedImage.TYPE_BYTE_GRAY), "jpeg"),
                        Map.of())
                .expect(201);

        assertThat(member.uploadPhoto(SampleMetadata.pngDeclaringSize(12_000, 10_001), Map.of())
                        .expect(413)
                        .string("message"))
                .contains("120 megapixels");
        member.uploadPhoto(SampleMetadata.pngDeclaringSize(40_000, 30_000), Map.of())
                .expect(413);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "> ",
                "- ",
                "[",
                "![",
                "*a **b ",
                "<div>",
                "<b><p>",
                "[^a]: ",
                "`a``",
                "<a href=",
                "|a\n|-\n",
                "#a @a ",
                "[a](#a)\n# a\n"
            })
    void aPostThatNestsOrRepeatsAllTheWayIsShownOrRefusedByName(String piece) {
        TestResponse post = member.api()
                .post(
                        "/api/v2/posts",
                        Map.of("title", "Deep", "content", piece.repeat(999_000 / piece.length()) + "end"));

        if (post.status() == 201) {
            site.anonymous().get(post.string("url")).expect(200);
            member.api().delete(post.header("Location")).expect(204);
        } else {
            assertThat(post.expect(400).string("message")).contains("too complex");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div>",
                "<div itemscope itemprop=a itemtype=Recipe>",
                "<i itemscope itemprop='a b c' itemtype=Recipe>",
                "<i id=a typeof=Recipe property=a itemref=a></i>",
                "<i itemprop=recipeIngredient>",
                "<table><td>",
                "{\"a\":["
            })
    void aRecipePageThatNestsAllTheWayIsRefused(String piece) {
        String page = (piece.startsWith("{") ? "<script type=application/ld+json>" : "") + piece.repeat(100_000);

        assertThat(member.api()
                        .send("POST", "/api/v2/recipes/import", "text/html", page)
                        .status())
                .isIn(400, 413);
    }

    /** Hashing all these passwords at the same time would need twice the heap. */
    @Test
    void aFloodOfSignInsFromManyAddressesWaitsItsTurn() {
        List<Integer> statuses = Concurrently.run(
                60,
                i -> site.anonymous()
                        .with("X-Forwarded-For", "192.0.2." + i)
                        .post(
                                "/api/v2/tokens",
                                Map.of(
                                        "username",
                                        i % 2 == 0 ? member.username() : "nobody" + i,
                                        "password",
                                        "not-the-password"))
                        .status());

        assertThat(statuses).contains(401).isSubsetOf(401, 429);
        member.publishPost(Map.of());
    }

    @Test
    @Tag("slow")
    void aWordPressExportOfTwoGigabytesIsStreamed(@TempDir Path directory) throws IOException {
        String item =
                "<item><title>%s</title><wp:post_id>%d</wp:post_id><wp:post_type>%s</wp:post_type><wp:status>publish</wp:status><content:encoded><![CDATA[%s]]></content:encoded></item>\n";
        String megabyte = "word ".repeat(210_000);
        Path export = directory.resolve("export.xml");
        try (Writer out = Files.newBufferedWriter(export)) {
            out.write("<rss><channel><link>https://example.org/large</link><wp:wxr_version>1.2</wp:wxr_version>");
            for (int id = 1; id <= 2_050; id++) {
                out.write(String.format(Locale.ROOT, item, "Revision", id, "revision", megabyte));
            }
            out.write(String.format(Locale.ROOT, item, "The last", 0, "post", "Text") + "</channel></rss>");
        }
        assertThat(Files.size(export)).isGreaterThan(2L << 30);

        assertThat(cli().run("blog", "import-wordpress", export, "--as", member.username())
                        .expectSuccess()
                        .out())
                .contains("Skipped 2050", "Took 1 post");
    }
}
