package org.commonplace.core.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.commonplace.core.settings.SetupException;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MigrationsTest {
    private final Migrations migrations = new Migrations(List.of("aging"));
    private final JdbcDataSource source = new JdbcDataSource();
    private final AtomicInteger copies = new AtomicInteger();

    @BeforeEach
    void startAtTheFirstVersion(@TempDir Path directory) {
        source.setURL("jdbc:h2:" + directory.resolve("site"));
        migrations.apply(source, "aging", "1");
    }

    @Test
    void theCopyIsMadeOnceForAnUpgradeAndNotAtEachStart() {
        migrations.applyAll(source, copies::incrementAndGet);
        migrations.applyAll(source, copies::incrementAndGet);

        assertThat(copies).hasValue(1);
    }

    @Test
    void withoutItsCopyNothingIsUpgraded(@TempDir Path data) throws IOException {
        Files.createFile(data.resolve(PreUpgradeBackup.FOLDER));

        assertThatThrownBy(() -> migrations.applyAll(source, () -> PreUpgradeBackup.save(source, data, Instant.EPOCH)))
                .isInstanceOf(SetupException.class);
        migrations.applyAll(source, copies::incrementAndGet);
        assertThat(copies).hasValue(1);
    }

    @Test
    void anUpgradeThatWasCutShortKeepsItsFirstCopyAsTheNewest(@TempDir Path data) {
        PreUpgradeBackup.save(source, data, Instant.ofEpochSecond(1));
        PreUpgradeBackup.save(source, data, Instant.ofEpochSecond(2));
        PreUpgradeBackup.finish(data);
        PreUpgradeBackup.save(source, data, Instant.ofEpochSecond(3));
        PreUpgradeBackup.finish(data);

        assertThat(data.resolve(PreUpgradeBackup.FOLDER).toFile().list())
                .containsExactlyInAnyOrder("1970-01-01T000001.000Z.zip", "1970-01-01T000003.000Z.zip");
    }

    @Test
    void anInterruptedUpgradeIsRolledBackUnlessItsServerStillRuns(@TempDir Path data) throws SQLException {
        source.setURL("jdbc:h2:" + data.resolve("commonplace"));
        migrations.apply(source, "aging", "1");
        PreUpgradeBackup.save(source, data, Instant.EPOCH);
        try (Connection upgrading = source.getConnection()) {
            upgrading.createStatement().execute("create table half_done (id int)");
            PreUpgradeBackup.rollBackIfInterrupted(data);
        }
        assertThat(hasTable("HALF_DONE")).isTrue();

        PreUpgradeBackup.rollBackIfInterrupted(data);

        assertThat(hasTable("HALF_DONE")).isFalse();
        assertThat(hasTable("migrations_aging")).isTrue();
        assertThat(data.resolve(PreUpgradeBackup.FOLDER).resolve("1970-01-01T000000.000Z.interrupted.mv.db"))
                .exists();
    }

    @Test
    void aFinishedUpgradeIsNeverRolledBack(@TempDir Path data) throws SQLException {
        source.setURL("jdbc:h2:" + data.resolve("commonplace"));
        PreUpgradeBackup.save(source, data, Instant.EPOCH);
        migrations.applyAll(source);
        PreUpgradeBackup.finish(data);

        PreUpgradeBackup.rollBackIfInterrupted(data);

        assertThat(hasTable("migrations_aging")).isTrue();
    }

    private boolean hasTable(String name) throws SQLException {
        try (Connection connection = source.getConnection()) {
            return connection.getMetaData().getTables(null, null, name, null).next();
        }
    }

    /** The check must come before the copy. If not, automatic restarts would fill the disk with copies of the damaged database. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"success\" = false|before-upgrade",
                "\"checksum\" = 1|another text",
                "\"version\" = '3'|newer release"
            })
    void aHistoryThatCannotBeContinuedIsNamedBeforeAnyCopy(String change, String cause) throws SQLException {
        try (Connection connection = source.getConnection()) {
            connection
                    .createStatement()
                    .execute("update \"migrations_aging\" set " + change + " where \"version\" = '1'");
        }

        assertThatThrownBy(() -> migrations.applyAll(source, copies::incrementAndGet))
                .isInstanceOf(SetupException.class)
                .hasMessageContaining(cause);
        assertThat(copies).hasValue(0);
    }
}
