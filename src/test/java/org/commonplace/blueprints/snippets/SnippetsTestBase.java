package org.commonplace.blueprints.snippets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.commonplace.core.Disk;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;

/** Base class for the snippet tests. It provides two members and the API calls that the tests share. */
abstract class SnippetsTestBase extends SiteTest {
    static final String SNIPPETS = "/api/v2/snippets";
    static TestMember author;
    static TestMember other;

    @BeforeEach
    void gatherOnce() {
        if (author == null) {
            author = site.newMember();
            other = site.newMember();
        }
    }

    TestResponse create(Map<String, ?> fields) {
        return author.api().post(SNIPPETS, fields).expect(201);
    }

    String rejectionMessage(Map<String, ?> fields) {
        return author.api().post(SNIPPETS, fields).expect(400).string("message");
    }

    /** Sends the bytes as {@code curl --data-binary} does. */
    TestResponse paste(String query, byte[] bytes) {
        return author.api()
                .with("Content-Type", "application/x-www-form-urlencoded")
                .with("Accept", "*/*")
                .send("POST", SNIPPETS + "/raw" + query, HttpRequest.BodyPublishers.ofByteArray(bytes));
    }

    TestResponse raw(TestResponse snippet) {
        return site.anonymous()
                .get(snippet.fieldOfEach("files", "raw_url").get(0))
                .expect(200);
    }

    Map<String, String> unzip(TestResponse snippet) {
        byte[] bytes =
                site.anonymous().get(snippet.string("zip_url")).expect(200).bytes();
        return Disk.call(() -> {
            Map<String, String> files = new LinkedHashMap<>();
            // With this charset, a file name is decoded correctly only if the zip declares UTF-8.
            ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes), ISO_8859_1);
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), ISO_8859_1));
            }
            return files;
        });
    }

    static Map<String, String> file(String name, String content) {
        return Map.of("name", name, "content", content);
    }
}
