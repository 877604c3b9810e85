package org.commonplace.core.appearance;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.PrivateSiteTest;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AppearanceIT extends PrivateSiteTest {
    private static final String SITE = "/api/v2/admin/site";
    private static final String LOGO = SITE + "/logo";
    private static final String CUSTOM_CSS = "link[href*=custom.css]";

    @AfterEach
    void restoreTheDefaults() {
        changeSite(Map.of("accent", "", "css", ""));
        admin.api().delete(LOGO).expect(204);
    }

    @Test
    void theLogoIsEveryIconOfAPrivateSiteAndHasNoLocation() {
        setLogo(admin, SampleMetadata.jpeg(SampleImages.quarters(800, 400), 1, "2024:07:01 10:00:00"))
                .expect(200);

        TestClient visitor = site.anonymous();
        TestResponse signIn = visitor.get("/auth/login");
        BufferedImage header = picture(signIn.html().expectFirst(".brand .logo").absUrl("src"));
        assertThat(size(header)).isEqualTo("288x144");
        SampleImages.assertQuarters(header);
        assertThat(size(picture(href(signIn, "link[rel=icon][type=image/png]"))))
                .isEqualTo("96x96");
        BufferedImage apple = picture(href(signIn, "link[rel=apple-touch-icon]"));
        assertThat(size(apple)).isEqualTo("180x180");
        assertThat(apple.getColorModel().hasAlpha()).isFalse();
        JsonObject manifest = Json.createReader(
                        new StringReader(visitor.get("/manifest.webmanifest").body()))
                .readObject();
        assertThat(manifest.getJsonArray("icons").getValuesAs(JsonObject.class))
                .hasSize(3)
                .allSatisfy(icon -> {
                    BufferedImage image = picture("https://example.org" + icon.getString("src"));
                    assertThat(size(image)).isEqualTo(icon.getString("sizes"));
                    SampleImages.assertColour(image, 0.6, 0.55, Color.YELLOW, 12);
                });
        assertThat(visitor.get("/service-worker.js").body()).contains("/club/appearance/logo/icon-192.png?v=");
    }

    @Test
    void aMaskableIconHasAllOfTheLogoInItsSafeZoneOnABackgroundThatShowsIt() {
        for (Color ink : List.of(Color.BLUE, Color.WHITE)) {
            BufferedImage frame =
                    SampleImages.draw(64, 64, BufferedImage.TYPE_INT_ARGB, (x, y) -> x + y == 0 ? 0 : ink.getRGB());
            setLogo(admin, SampleImages.encode(frame, "png")).expect(200);

            BufferedImage icon = picture("/appearance/logo/maskable.png");

            Color background = ink == Color.WHITE ? new Color(0x191a18) : Color.WHITE;
            SampleImages.assertColour(icon, 0.77, 0.77, ink, 2);
            SampleImages.assertColour(icon, 0.79, 0.79, background, 2);
            assertThat(site.anonymous().get("/auth/login").html().select(".logo.light"))
                    .hasSize(ink == Color.WHITE ? 1 : 0);
        }
    }

    @Test
    void theLogoOutlivesItsUploaderAndABadFileUntilItIsRemoved() {
        TestMember uploader = site.newMember();
        site.makeAdmin(uploader);
        String url = setLogo(uploader, SampleImages.jpeg(64, 64)).expect(200).string("logo_url");

        admin.api().delete("/api/v2/admin/users/" + uploader.username()).expect(204);
        assertThat(setLogo(admin, SampleMetadata.ascii("<svg xmlns='http://www.w3.org/2000/svg'/>"))
                        .expect(400)
                        .string("message"))
                .contains("PNG");

        assertThat(admin.api().get(SITE).string("logo_url")).isEqualTo(url);
        SampleImages.assertQuarters(picture(url));
        assertThat(setLogo(admin, SampleImages.jpeg(1, 900)).string("logo_url")).isNotEqualTo(url);

        admin.browser()
                .get("/admin/appearance")
                .submit(Map.of("remove_logo", "on"))
                .expect(303);

        site.anonymous().get(url).expect(404);
        assertThat(href(site.anonymous().get("/auth/login"), "link[rel=icon]")).contains("main/icon.svg");
        assertThat(data.resolve("media/incoming")).isDirectoryNotContaining("glob:**.upload");
    }

    @Test
    void aChangeThatOmitsTheNewFieldsKeepsThem() {
        changeSite(Map.of("accent", "#C30", "css", "h1 { color: red }"));

        TestResponse after = changeSite(Map.of("name", "Commonplace", "about", "", "sign_up", "default"));

        assertThat(List.of(after.string("accent"), after.string("css")))
                .containsExactly("#cc3300", "h1 { color: red }");
        assertThat(changeSite(after.json()).body()).isEqualTo(after.body());
        assertThat(changeSite(Map.of("accent", JsonValue.NULL)).json().isNull("accent"))
                .isTrue();
    }

    @Test
    void aBadColourOrCssIsNamedAndNothingIsSavedOrLost() {
        String css = "h1 { color: red }\nbody { background: url(https://example.net/a.png) }";

        TestResponse refused = admin.api()
                .put(SITE, Map.of("name", "Changed", "accent", "red; }", "css", css))
                .expect(400);
        TestResponse form = admin.browser()
                .get("/admin/appearance")
                .submit(Map.of("accent", "#112233", "css", css))
                .expect(400);

        assertThat(refused.json().getJsonObject("messages")).containsOnlyKeys("accent", "css");
        assertThat(form.selectText("#css-help .error")).startsWith("Line 2 loads https://example.net/a.png");
        assertThat(List.of(form.formValue("accent"), form.formValue("css"))).containsExactly("#112233", css);
        assertThat(admin.api().get(SITE).json())
                .containsEntry("name", Json.createValue("Commonplace"))
                .containsEntry("accent", JsonValue.NULL)
                .containsEntry("css", Json.createValue(""));
    }

    @Test
    void customCssIsForMembersAndNeverOnTheWayToTheAdminPages() {
        String unlisted = admin.publishPost(Map.of("visibility", "unlisted")).string("url");
        admin.browser()
                .get("/admin/appearance")
                .submit(Map.of("accent", "#1d3f8f", "css", "body { display: none }"))
                .expect(303);

        TestResponse home = site.newMember().browser().get("/");
        TestResponse sheet = home.client().get(href(home, CUSTOM_CSS)).expect(200);

        assertThat(sheet.body()).isEqualTo("body { display: none }");
        assertThat(sheet.header("Content-Type")).startsWith("text/css");
        assertThat(home.header("Content-Security-Policy"))
                .startsWith("default-src 'self';")
                .doesNotContain("unsafe");
        site.anonymous().get(sheet.url()).expect(303);
        assertThat(Stream.of(
                        site.anonymous().get("/admin/").followRedirect(),
                        site.anonymous().get("/auth/reset"),
                        site.anonymous().get(unlisted),
                        admin.browser().get("/admin/"),
                        admin.browser().get("/admin/appearance"),
                        admin.browser().get("/admin/nowhere")))
                .allSatisfy(page -> {
                    assertThat(page.html().select(CUSTOM_CSS)).as(page.url()).isEmpty();
                    assertThat(site.anonymous()
                                    .get(href(page, "link[href*=accent.css]"))
                                    .body())
                            .contains("--accent: #1d3f8f");
                });
    }

    @Test
    void aChangeReachesCachedPagesAndBrowsersAtOnce() {
        changeSite(Map.of("privacy", "open", "css", "h1 { color: red }"));
        String before = href(QueryCounts.awaitCacheHit(site.anonymous(), "/about"), CUSTOM_CSS);
        TestResponse sheet = site.anonymous().get(before);
        assertThat(sheet.header("Cache-Control")).contains("max-age");
        site.anonymous().with("If-None-Match", sheet.header("ETag")).get(before).expect(304);

        changeSite(Map.of("css", "h1 { color: blue }"));
        QueryCounts.awaitCacheHit(site.anonymous(), "/about");
        setLogo(admin, SampleImages.jpeg(64, 64)).expect(200);

        TestResponse page = site.anonymous().get("/about");
        assertThat(page.html().select(".brand .logo")).hasSize(1);
        assertThat(href(page, CUSTOM_CSS)).isNotEqualTo(before);
        assertThat(site.anonymous().get(href(page, CUSTOM_CSS)).body()).contains("blue");
        assertThat(site.anonymous().get(before).header("Cache-Control")).contains("no-cache");
    }

    @Test
    void aPageOnASubdomainLoadsThemFromItsOwnHost() {
        changeSite(Map.of("accent", "#1d3f8f", "css", "h1 { color: red }"));
        setLogo(admin, SampleImages.jpeg(64, 64)).expect(200);

        TestResponse page =
                admin.browser().get("https://lab.example.org/club/nowhere").expect(404);

        assertThat(page.html().select("link[href*=/appearance/]").eachAttr("abs:href"))
                .hasSize(4)
                .allSatisfy(url -> {
                    assertThat(url).startsWith("https://lab.example.org/club/");
                    admin.browser().get(url).expect(200);
                });
    }

    private static TestResponse setLogo(TestMember member, byte[] file) {
        return member.api().upload("PUT", LOGO, List.of(FormPart.file("file", "logo", file)));
    }

    private BufferedImage picture(String address) {
        TestResponse file = site.anonymous().get(address).expect(200);
        assertThat(file.header("Content-Type")).isEqualTo("image/png");
        assertThat(file.body()).doesNotContain(SampleMetadata.LOCATION, "eXIf", "xmpmeta");
        return SampleImages.decode(file.bytes());
    }

    private static String href(TestResponse page, String css) {
        return page.html().expectFirst(css).absUrl("href");
    }

    private static String size(BufferedImage image) {
        return image.getWidth() + "x" + image.getHeight();
    }
}
