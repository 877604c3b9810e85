package org.commonplace.blueprints.uploads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.Await;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.commonplace.testing.Zips;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UploadsIT extends SiteTest {
    private static final byte[] PDF = SampleMetadata.ascii("%PDF-1.4 sample minutes");

    private TestMember owner;

    @BeforeEach
    void join() {
        owner = site.newMember();
    }

    /** The file is larger than one request to a stock WildFly can be. */
    @Test
    void anUploadContinuesAfterALostConnectionAndARefusedForm() throws IOException {
        byte[] file = Arrays.copyOf(SampleImages.jpeg(32, 32), 11 << 20);
        TestResponse upload = start("large.jpg", file.length).expect(201);
        String address = upload.header("Location");
        try (Socket broken = new Socket(InetAddress.getLoopbackAddress(), site.port())) {
            broken.getOutputStream()
                    .write(SampleMetadata.join(
                            SampleMetadata.ascii(
                                    "PUT %s HTTP/1.1\r\nHost: 127.0.0.1:%s\r\nAuthorization: Bearer %s\r\nContent-Type: application/octet-stream\r\nContent-Length: 4000000\r\n\r\n"
                                            .formatted(URI.create(address).getPath(), site.port(), owner.token())),
                            Arrays.copyOf(file, 1 << 20)));
            Await.until(
                    "some of the part has arrived",
                    () -> owner.api().get(address).json().getInt("offset") > 0);
        }
        assertThat(send(address, file, 5 << 20, 6 << 20).expect(409).string("message"))
                .startsWith("The next part must start at offset");
        send(address, file, 0, 6 << 20).expect(200);
        publish(upload, "").expect(400);
        assertThat(send(address, file, 5 << 20, file.length).json().getInt("offset"))
                .isEqualTo(file.length);

        publish(upload, "x".repeat(301)).expect(400);
        TestResponse photo = publish(upload, "").expect(201);
        assertThat(owner.api()
                        .get(photo.json().getJsonObject("urls").getString("original"))
                        .bytes())
                .isEqualTo(file);
        assertThat(publish(upload, "").expect(400).string("message")).contains("has been used");
        owner.api().delete(photo.header("Location")).expect(204);
    }

    @Test
    void anUploadIsItsOwnersAloneAndKeepsToItsSize() {
        assertThat(start("huge.mp4", (2L << 30) + 1).expect(413).string("message"))
                .contains("2 GB");
        start("empty", 0).expect(400);
        TestResponse upload = start("a.pdf", 10);
        send(upload.header("Location"), PDF, 0, 11).expect(413);

        TestMember other = site.newMember();
        other.api().get(upload.header("Location")).expect(404);
        other.browser()
                .with("X-CSRF-Token", other.csrfToken())
                .send("POST", "/uploads/part?offset=0&upload=" + upload.string("uuid"), "application/octet-stream", "x")
                .expect(404);
        owner.api().delete(upload.header("Location")).expect(204);
        owner.api().get(upload.header("Location")).expect(404);
    }

    @Test
    void aPageThatMissedTheLastAnswerGetsTheSameFileAgain() {
        TestClient page = owner.browser().with("X-CSRF-Token", owner.csrfToken());
        String upload = page.postForm("/uploads/start", Map.of("name", "a.txt", "size", "4"))
                .html()
                .expectFirst("output")
                .attr("data-upload");
        page.send("POST", "/uploads/part?offset=0&upload=" + upload, "application/octet-stream", "text")
                .expect(200);

        Map<String, String> finish = Map.of("upload", upload, "as", "any");
        String first = page.postForm("/uploads/finish", finish).expect(200).body();
        assertThat(page.postForm("/uploads/start", Map.of("upload", upload))
                        .html()
                        .expectFirst("output")
                        .attr("data-offset"))
                .isEqualTo("4");
        assertThat(page.postForm("/uploads/finish", finish).body())
                .isEqualTo(first)
                .contains("a.txt");
    }

    @ParameterizedTest
    @CsvSource({"finish,400", "cancel,204"})
    void thePartsOfARefusedOrCancelledFileAreDeleted(String step, int status) {
        TestResponse upload = start("a.pdf", PDF.length);
        send(upload.header("Location"), PDF, 0, PDF.length).expect(200);
        owner.browser()
                .with("X-CSRF-Token", owner.csrfToken())
                .postForm("/uploads/" + step, Map.of("upload", upload.string("uuid")))
                .expect(status);
        owner.api().get(upload.header("Location")).expect(404);
    }

    @Test
    void copiesThatAreUploadedAtOnceAreStoredOnce() {
        List<FormPart> form = List.of(
                FormPart.text("csrf_token", owner.csrfToken()),
                FormPart.file("file", "a.jpg", SampleImages.jpeg(800, 600)));
        assertThat(Concurrently.run(
                                3,
                                i -> owner.browser()
                                        .upload("POST", "/uploads/finish", form)
                                        .expect(200)
                                        .html()
                                        .expectFirst("li")
                                        .attr("data-media"))
                        .stream()
                        .distinct())
                .hasSize(1);
        assertThat(Zips.read(owner.browser().get("/auth/export").bytes()).keySet())
                .filteredOn(name -> name.startsWith("pictures/"))
                .hasSize(1);
    }

    @Test
    void anAttachmentIsGuardedByItsPostAndIsInTheExport() {
        TestResponse attachment = attach("Minutes [1]*.pdf", PDF).expect(201);
        assertThat(attachment.json().getInt("size")).isEqualTo(PDF.length);
        TestMember reader = site.newMember();
        reader.api().get(attachment.string("url")).expect(404);

        TestResponse post =
                owner.publishPost(Map.of("visibility", "members", "content", attachment.string("markdown")));
        Element link = reader.browser().get(post.string("url")).html().expectFirst(".prose a.attachment");
        assertThat(link.text()).isEqualTo("Minutes [1]*.pdf (23 bytes)");
        assertThat(reader.browser().get(link.absUrl("href")).expect(200).bytes())
                .isEqualTo(PDF);
        reader.api()
                .get(attachment.string("url").replace("download", "display"))
                .expect(404);
        site.anonymous().get(attachment.string("url")).expect(404);

        Map<String, byte[]> export =
                Zips.read(owner.browser().get("/auth/export").bytes());
        String path = export.keySet().stream()
                .filter(name -> name.matches("attachments/minutes-1-\\d+.pdf"))
                .findFirst()
                .orElseThrow();
        assertThat(export.get(path)).isEqualTo(PDF);
        assertThat(export.values()).anyMatch(file -> new String(file, UTF_8).contains("(../" + path + ")"));
        owner.api()
                .post(
                        "/api/v2/recipes",
                        Map.of("title", "Paper", "steps", List.of("Fold"), "photo_uuid", attachment.string("uuid")))
                .expect(400);
        owner.api().delete(post.header("Location")).expect(204);
        owner.api().get(attachment.string("url")).expect(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"page.html", "drawing.svg", "script.js"})
    void anAttachmentCannotRun(String name) {
        TestResponse file = owner.api()
                .get(attach(name, SampleMetadata.ascii("<script>alert(1)</script>"))
                        .string("url"))
                .expect(200);
        assertThat(List.of(file.header("Content-Type"), file.header("X-Content-Type-Options")))
                .containsExactly("application/octet-stream", "nosniff");
        assertThat(file.header("Content-Disposition")).startsWith("attachment; filename=\"" + name);
    }

    @Test
    void aRefusedNoteKeepsItsFilesAndAPostsFirstPictureIsItsPreview() {
        TestResponse refused = owner.browser()
                .get("/timeline/")
                .submit(
                        "main form",
                        Map.of("content", "x".repeat(10_001)),
                        List.of(
                                FormPart.file("file", "a.jpg", SampleImages.jpeg(8, 8)),
                                FormPart.file("attachment", "a.pdf", PDF)))
                .expect(400);
        refused.submit(Map.of("content", "Shorter")).expect(303);
        String content = owner.api()
                .get("/api/v2/notes")
                .json()
                .getJsonArray("notes")
                .getJsonObject(0)
                .getString("content");
        assertThat(content).matches("Shorter\n\n!\\[]\\S+\n\n\\[a.pdf .*");

        Document post = site.anonymous()
                .get(owner.publishPost(Map.of("content", content)).string("url"))
                .html();
        assertThat(post.expectFirst("meta[property=og:image]").attr("content"))
                .isEqualTo(post.expectFirst(".prose img").absUrl("src"));
    }

    private TestResponse start(String name, long size) {
        return owner.api().post("/api/v2/uploads", Map.of("name", name, "size", size));
    }

    private TestResponse send(String address, byte[] file, int from, int to) {
        return owner.api()
                .with("Content-Type", "application/octet-stream")
                .send(
                        "PUT",
                        address + "?offset=" + from,
                        HttpRequest.BodyPublishers.ofByteArray(file, from, to - from));
    }

    private TestResponse publish(TestResponse upload, String title) {
        return owner.api()
                .upload(
                        "POST",
                        "/api/v2/photos",
                        List.of(FormPart.text("upload", upload.string("uuid")), FormPart.text("title", title)));
    }

    private TestResponse attach(String name, byte[] content) {
        return owner.api().upload("POST", "/api/v2/attachments", List.of(FormPart.file("file", name, content)));
    }
}
