package org.commonplace.blueprints.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.commonplace.core.Disk;
import org.commonplace.testing.Await;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.ProductionSiteTest;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestImport;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportsIT extends ProductionSiteTest {
    @Test
    void aMemberUploadsSeesThePreviewConfirmsAndUndoesWithoutScripts() {
        TestMember member = site.newMember();
        TestResponse group = member.makeGroup("Sample");
        String page = member.browser()
                .get("/imports")
                .submit(
                        "main form",
                        Map.of(),
                        List.of(FormPart.file(
                                "file", "any name", SampleExport.takeout(2).zip())))
                .expect(303)
                .header("Location");
        TestImport upload =
                new TestImport(member.api(), "/api/v2/imports" + page.substring(page.lastIndexOf('/'))).expect("ready");

        TestResponse preview = member.browser().get(page);
        assertThat(preview.selectText(".files, .planned")).contains("Google Photos", "2 photos");
        assertThat(preview.selectText("#visibility option[selected]")).isEqualTo("Only me");
        assertThat(upload.items("taken")).isEmpty();
        assertThat(preview.submit("form[action$=start]", Map.of("visibility", "groups"))
                        .expect(400)
                        .selectText(".error"))
                .contains("at least one group");
        preview.submit("form[action$=start]", Map.of("visibility", "groups", "group_ids", String.valueOf(group.id())))
                .expect(303);

        TestResponse photo = upload.expect("done").entry("photos", "0.jpg");
        assertThat(photo.string("visibility")).isEqualTo("groups");
        TestResponse report = member.browser().get(page);
        assertThat(report.selectText(".totals")).isEqualTo("2 photos");
        member.browser()
                .get(report.html().expectFirst(".report a").absUrl("href"))
                .expect(200);

        report.submit("form[action$=undo]", Map.of()).expect(303);
        upload.expect("undone");
        member.api().get(photo.url()).expect(404);
        assertThat(member.api().get("/api/v2/trash").json().getJsonArray("entries"))
                .hasSize(2);
    }

    @Test
    void anImportNotifiesNobodyAndCanBeRepeatedAfterAnUndo() {
        TestMember member = site.newMember();
        TestMember follower = site.newMember().follow(member);
        byte[] export = SampleExport.takeout(1)
                .with("Takeout/Google Photos/Album/a.jpg", SampleExport.picture())
                .zip();

        TestImport first = TestImport.run(member, Map.of("visibility", "members"), export);

        assertThat(follower.api().get("/api/v2/notifications").json().getJsonArray("notifications"))
                .isEmpty();
        follower.api().get(first.entry("photos", "0.jpg").url()).expect(200);
        assertThat(TestImport.preview(member, Map.of(), export).lines("skipped"))
                .hasSize(3)
                .allMatch(line -> line.endsWith("imported before"));
        first.post("undo", Map.of()).expect("undone");
        assertThat(TestImport.run(member, Map.of(), export).counts()).isEqualTo(Map.of("album", 1, "photo", 2));
    }

    @Test
    void onlyAnAdminImportsForOthersAndNobodyElseSeesAnImport() {
        TestMember member = site.newMember();
        TestMember other = site.newMember();
        byte[] export = SampleExport.ghost("Sample");
        TestImport.request(member.api(), Map.of("author", other.username()), export)
                .expect(403);
        TestImport.request(member.api(), Map.of("keep_authors", true), export).expect(403);
        TestImport own = TestImport.preview(member, Map.of(), export);
        member.api()
                .post(own.address() + "/start", Map.of("keep_authors", true))
                .expect(403);

        for (TestMember stranger : List.of(other, site.admin())) {
            stranger.api().get(own.address()).expect(404);
            stranger.api().get(own.address() + "/items").expect(404);
        }
        TestImport given =
                TestImport.run(site.admin(), Map.of("author", other.username(), "visibility", "unlisted"), export);
        assertThat(given.items("taken").get(0).getString("url")).doesNotContain("key", "sample");
        assertThat(new TestImport(other.api(), given.address())
                        .entry("posts", "Sample")
                        .string("author"))
                .isEqualTo(other.username());
    }

    @Test
    void whatIsNoWholeExportIsRefusedWithItsCauseAndItsFilesAreDeleted() {
        TestMember member = site.newMember();
        byte[] takeout = SampleExport.takeout(1).zip();
        Map.of(
                        Arrays.copyOf(takeout, takeout.length - 30), "cut short",
                        Arrays.copyOf(SampleExport.ghost("Sample"), 40), "cut short",
                        SampleExport.picture(), "not an export from any of these",
                        new SampleExport().with("../a.json", "{}").zip(), "leads out of",
                        new SampleExport().with("takeout.tgz", "x").zip(), "Only zips")
                .forEach((file, cause) -> assertThat(TestImport.preview(member, Map.of("start", true), file)
                                .expect("failed")
                                .status()
                                .string("message"))
                        .contains(cause));
        assertThat(TestImport.preview(member, Map.of("formats", List.of("ghost")), takeout)
                        .status()
                        .string("message"))
                .isEqualTo("This is an export from Google Photos, and not from Ghost");
        assertThat(member.api()
                        .post("/api/v2/imports/uploads", Map.of("name", "a", "size", (50L << 30) + 1))
                        .expect(413)
                        .string("message"))
                .contains("50 GB");
        member.api().post("/api/v2/imports", Map.of("uploads", List.of())).expect(400);

        String secret = Site.unique("secret");
        TestImport waiting = TestImport.preview(member, Map.of(), SampleExport.ghost(secret));
        assertThat(isOnDisk(secret)).isTrue();
        waiting.post("start", Map.of("visibility", "private")).expect("done");
        Await.until("the export is deleted", () -> !isOnDisk(secret));
    }

    @Test
    void aBadFileDoesNotStopTheOthers() {
        String folder = "Takeout/Google Photos/Photos from 2020/";
        byte[] export = SampleExport.takeout(1)
                .with(folder + "../../../../x.jpg", SampleExport.picture())
                .with(folder + "huge.jpg", new byte[61 << 20])
                .with(folder + "empty.jpg", "")
                .zip();

        TestImport done = TestImport.run(site.newMember(), Map.of(), export);

        assertThat(done.counts()).isEqualTo(Map.of("photo", 1));
        assertThat(String.join("\n", done.lines("failed")))
                .hasLineCount(3)
                .contains(
                        "x.jpg: Its name leads out",
                        "huge.jpg: A file cannot be larger than 60 MB",
                        "empty.jpg: The file is empty");
    }

    @Test
    void aCommandPreviewsImportsAndUndoes(@TempDir Path directory) throws IOException {
        TestMember member = site.newMember();
        Path zip = Files.write(
                directory.resolve("takeout.zip"), SampleExport.takeout(2).zip());

        assertThat(cli().run("photos", "import-takeout", zip, "--as", member.username(), "--dry-run")
                        .expectSuccess()
                        .out())
                .contains("0.jpg: private", "Visibility: 2 private.", "Would take 2 photos.");
        String out = cli().run("photos", "import-takeout", zip, "--as", member.username())
                .expectSuccess()
                .out();
        assertThat(out).contains("Took 2 photos.");
        cli().run("imports", "undo", out.replaceFirst("(?s).*imports undo (\\d+).*", "$1"))
                .expectSuccess();

        assertThat(member.api().get("/api/v2/trash").json().getJsonArray("entries"))
                .hasSize(2);
    }

    private boolean isOnDisk(String text) {
        return Disk.list(data.resolve("media/incoming")).stream()
                .filter(folder -> folder.getFileName().toString().startsWith("import-"))
                .flatMap(folder -> Disk.list(folder).stream())
                .anyMatch(file -> contains(file, text));
    }

    private static boolean contains(Path file, String text) {
        try {
            return Files.readString(file, ISO_8859_1).contains(text);
        } catch (IOException deletedMeanwhile) {
            return false;
        }
    }
}
