package org.commonplace.core.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.Map;
import org.commonplace.core.Disk;
import org.commonplace.testing.DataDump;
import org.commonplace.testing.PostgresCluster;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Simulates a release with a new migration by adding an extension. */
@Tag("restart")
@Tag("database")
class UpgradeIT {
    @TempDir
    Path directory;

    @Test
    void anUpgradeSavesACopyFirstAndAnOlderReleaseRefusesTheResult() throws Exception {
        TestDeployment deployment = new TestDeployment(directory);
        Path copies = directory.resolve("data/before-upgrade");
        String title;
        try (ServerProcess server = deployment.start()) {
            title = server.awaitReady().newMember().publishPost(Map.of()).string("title");
        }
        assertThat(copies).doesNotExist();

        try (ServerProcess server = deployment.withExtensions("guestbook").start()) {
            server.awaitReady().anonymous().get("/guestbook/").expect(200);
        }
        assertThat(Disk.list(copies)).hasSize(PostgresCluster.isSelected() ? 0 : 1);
        for (Path copy : Disk.list(copies)) {
            Files.write(
                    directory.resolve("old.mv.db"),
                    Zips.read(Files.readAllBytes(copy)).get("commonplace.mv.db"));
            try (Connection old = DriverManager.getConnection("jdbc:h2:" + directory.resolve("old"), "sa", "")) {
                assertThat(DataDump.rows(old))
                        .doesNotContainKey("signature")
                        .extractingByKey("entries")
                        .asString()
                        .contains(title);
            }
        }

        deployment.query("""
                insert into "migrations_blog" ("installed_rank", "version", "description", "type", "script", "checksum", "installed_by", "execution_time", "success")
                values (99, '99', 'later', 'SQL', 'V99__later.sql', 0, 'sample', 0, true)""");
        assertThat(deployment.expectStartFailure()).contains("from a newer release", "migration 99 of 'blog'");
    }
}
