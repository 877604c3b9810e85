package org.commonplace.core.database.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestImport;
import org.commonplace.testing.TestMember;

/** Imports one export after another, each for a new member, who must get each of its photos exactly once. */
final class ImportWorkload extends Workload {
    private static final int PHOTOS = 8;

    private final Site site;
    private final Map<TestMember, TestImport> imports = new HashMap<>();

    ImportWorkload(Site site) {
        super(site);
        this.site = site;
    }

    @Override
    void write() {
        TestMember owner = site.newMember();
        String address = TestImport.request(
                        owner.api(),
                        Map.of("start", true),
                        SampleExport.takeout(PHOTOS).zip())
                .expect(201)
                .header("Location");
        TestImport started = new TestImport(owner.api(), address);
        imports.put(owner, started);
        acknowledged.incrementAndGet();
        started.expect("done");
    }

    @Override
    void check() {
        imports.values()
                .forEach(started -> assertThat(started.status().string("state")).isIn("reading", "running", "done"));
    }

    @Override
    void checkFinally() {
        imports.forEach((owner, started) -> {
            assertThat(started.expect("done").items("taken")).hasSize(PHOTOS);
            assertThat(owner.api()
                            .get("/api/v2/entries?kind=photo&author=" + owner.username())
                            .fieldOfEach("entries", "url"))
                    .hasSize(PHOTOS);
        });
    }
}
