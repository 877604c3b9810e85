package org.commonplace.blueprints.recipes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.MockSite;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Tests recipe imports on a site that is allowed to fetch from loopback, where the mock site runs. */
class RecipeImportIT extends SubPathSiteTest {
    private static final String IMPORT = "/api/v2/recipes/import";

    @AutoClose
    final MockSite mock = new MockSite();

    @Test
    void anAddressGivesTheRecipeItsPhotoAndItsCredit() {
        mock.serve("/photo.jpg", "text/plain", SampleImages.jpeg(40, 30));
        String page = mock.serve(
                "/soup",
                "text/html; charset=windows-1251",
                page("Борщ", "photo.jpg").getBytes(Charset.forName("windows-1251")));
        TestResponse made = site.newMember()
                .api()
                .post(IMPORT, Map.of("url", mock.redirect("/short", "/soup"), "visibility", "unlisted"))
                .expect(201);
        assertThat(List.of(
                        made.string("title"),
                        made.string("source_url"),
                        made.string("source_name"),
                        made.string("visibility")))
                .containsExactly("Борщ", page, "Sample Cook", "unlisted");
        assertThat(site.anonymous()
                        .get(made.string("url"))
                        .html()
                        .expectFirst(".credit a")
                        .attr("href"))
                .isEqualTo(page);
        SampleImages.assertQuarters(SampleImages.decode(site.anonymous()
                .get(made.json().getJsonObject("photo_urls").getString("display"))
                .bytes()));
        assertThat(site.anonymous()
                        .get(made.string("url"))
                        .html()
                        .select("meta[property=og:image]")
                        .eachAttr("content"))
                .containsExactly(made.json().getJsonObject("photo_urls").getString("display"));
    }

    @Test
    void aPhotoThatCannotBeHadDoesNotFailTheImport() {
        TestClient api = site.newMember().api();
        String broken = mock.serve("/broken", "image/jpeg", new byte[50]);
        for (String photo :
                List.of(broken, mock.on("/gone", exchange -> exchange.sendResponseHeaders(404, -1)), "data:,x")) {
            assertThat(api.send("POST", IMPORT, "text/html", page("Soup", photo))
                            .expect(201)
                            .json()
                            .isNull("photo_urls"))
                    .isTrue();
        }
        api.send("POST", IMPORT + "?photo=false", "text/html", page("S".repeat(400), broken))
                .expect(201);
        assertThat(mock.requests()).containsExactly("/broken", "/gone");
    }

    @Test
    void theFormTakesAnAddressPastedHtmlOrASavedPage() {
        TestResponse form = site.newMember().browser().get("/recipes/import");
        String url = mock.serve("/soup", "text/html", page("Fetched", "").getBytes(UTF_8));
        assertThat(form.submit(Map.of("url", url)).followRedirect().selectText("h1"))
                .isEqualTo("Fetched");
        TestResponse pasted =
                form.submit(Map.of("html", page("Pâté", ""), "url", url)).followRedirect();
        assertThat(pasted.selectText("h1, .credit"))
                .isEqualTo("Pâté Source: Sample Cook · " + URI.create(url).getAuthority());
        TestResponse saved = form.submit(
                        "main form",
                        Map.of(),
                        List.of(FormPart.file(
                                "file", "a.html", page("Crème", "").getBytes(ISO_8859_1))))
                .followRedirect();
        assertThat(saved.selectText("h1")).isEqualTo("Crème");
        assertThat(mock.requests()).hasSize(1);
        TestResponse refused = form.submit(Map.of("html", "<h1>News</h1>")).expect(400);
        assertThat(refused.selectText(".error")).contains("no recipe in this page");
        assertThat(refused.formValue("html")).isEqualTo("<h1>News</h1>");
    }

    @Test
    void aPageOfTenMegabytesIsTakenAndNoMore() {
        TestClient api = site.newMember().api();
        String page = page("Soup", "");
        String largest = page + " ".repeat((10 << 20) - page.length());
        api.send("POST", IMPORT, "text/html", largest).expect(201);
        String url = mock.serve("/large", "text/html", (largest + " ").getBytes(UTF_8));
        assertThat(api.post(IMPORT, Map.of("url", url)).expect(413).string("message"))
                .contains("10 MB");
        api.send("POST", IMPORT, "text/plain", page).expect(415);
    }

    private static String page(String title, String photo) {
        return """
                <script type="application/ld+json">{"@type": "Recipe", "name": "%s", "image": "%s", "author": "Sample Cook",
                "recipeIngredient": ["1 beet"], "recipeInstructions": "Boil."}</script>""".formatted(title, photo);
    }
}
