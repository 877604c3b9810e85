package org.commonplace.blueprints.pwa;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.PrivateSiteTest;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class InstallationIT extends PrivateSiteTest {
    @Test
    void aVisitorOfAPrivateSiteUnderASubPathGetsAllThatAnInstallationNeeds() throws IOException {
        TestClient visitor = site.anonymous();
        String link = visitor.get("/auth/login")
                .html()
                .expectFirst("link[rel=manifest]")
                .absUrl("href");
        JsonObject manifest = parse(visitor.get(link));

        assertThat(Stream.of("start_url", "scope", "display").map(manifest::getString))
                .containsExactly("/club/", "/club/", "standalone");
        for (JsonObject icon : manifest.getJsonArray("icons").getValuesAs(JsonObject.class)) {
            BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                    visitor.get("https://example.org" + icon.getString("src")).bytes()));
            assertThat(image.getWidth() + "x" + image.getHeight()).isEqualTo(icon.getString("sizes"));
        }
        assertThat(visitor.get("/service-worker.js").expect(200).body())
                .contains("\"/club/offline\"", "/club/static/pwa/worker.js?v=");
        assertThat(site.admin().browser().get("/offline").body())
                .isEqualTo(visitor.get("/offline").expect(200).body());
    }

    @Test
    void whatAnotherAppSharesIsOfferedAsANoteAndNotYetPublished() {
        TestMember member = site.newMember();
        String action = "https://example.org"
                + parse(member.browser().get("/manifest.webmanifest"))
                        .getJsonObject("share_target")
                        .getString("action");
        List<FormPart> shared = List.of(
                FormPart.text("title", "3. Oktober *"),
                FormPart.text("text", "See https://example.net/a"),
                FormPart.text("url", "https://example.net/a"),
                FormPart.file("file", "a.jpg", SampleImages.jpeg(8, 8)));

        TestResponse form = member.browser().upload("POST", action, shared).expect(200);

        assertThat(member.api()
                        .get("/api/v2/entries?author=" + member.username())
                        .fieldOfEach("entries", "url"))
                .isEmpty();
        Element note = form.submit(Map.of()).followRedirect().html().expectFirst(".card .prose");
        assertThat(note.text()).isEqualTo("3. Oktober * See https://example.net/a");
        assertThat(note.select("br, a, img")).hasSize(3);
        assertThat(site.anonymous().upload("POST", action, shared).expect(303).header("Location"))
                .contains("/auth/login");
    }

    private static JsonObject parse(TestResponse manifest) {
        assertThat(manifest.expect(200).header("Content-Type")).startsWith("application/manifest+json");
        return Json.createReader(new StringReader(manifest.body())).readObject();
    }
}
