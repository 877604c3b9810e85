package org.commonplace.blueprints.photos;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.commonplace.core.Disk;
import org.junit.jupiter.api.Test;

class PhotoMigrationTest {
    private static final Path MIGRATIONS = Path.of("src/main/resources/migrations");

    /** The photo was taken at 01:00 on 1 August in a zone where it was still July in UTC, and the session is in a third zone. */
    @Test
    void aPhotoFromTheFirstReleaseIsDatedByItsCamerasClockAndJoinsItsAlbumsCard() throws Exception {
        try (Connection connection = DriverManager.getConnection("jdbc:h2:mem:;TIME ZONE=America/Los_Angeles");
                Statement sql = connection.createStatement()) {
            for (Path script : Disk.list(MIGRATIONS.resolve("core")).stream()
                    .sorted(Comparator.comparing(PhotoMigrationTest::version))
                    .toList()) {
                sql.execute(Files.readString(script));
            }
            sql.execute(Files.readString(MIGRATIONS.resolve("photos/V1__photos.sql")));
            sql.execute("""
                set referential_integrity false;
                insert into entries (id, uuid, kind, author_id, title, slug, summary, visibility, link_secret, created_at, updated_at, version)
                values (2, random_uuid(), 'photo', 1, '', '', '', 'PUBLIC', '', now(), now(), 1);
                insert into media (id, uuid, owner_id, file_name, format, width, height, display_format, display_width, display_height,
                    thumbnail_format, thumbnail_width, thumbnail_height, animated, taken_offset, camera, bytes, touched_at)
                values (1, random_uuid(), 1, '', 'PNG', 1, 1, 'PNG', 1, 1, 'PNG', 1, 1, false, 7200, '', 1, now());
                insert into photos values (2, 1, '', 7, timestamp with time zone '2024-07-31 23:00:00Z');""");

            sql.execute(Files.readString(MIGRATIONS.resolve("photos/V2__shared_albums.sql")));

            ResultSet row = sql.executeQuery(
                    "select dated_at, taken_month, taken_day, collection_id from photos p join entries e on e.id = p.id");
            assertThat(row.next()).isTrue();
            assertThat(List.of(row.getObject(1, Instant.class), row.getInt(2), row.getInt(3), row.getInt(4)))
                    .isEqualTo(List.of(Instant.parse("2024-08-01T01:00:00Z"), 202408, 801, 7));
        }
    }

    private static int version(Path script) {
        return Integer.parseInt(script.getFileName().toString().replaceFirst("V(\\d+).*", "$1"));
    }
}
