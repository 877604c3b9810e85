package org.commonplace.core.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.database.Migrations;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaState;
import org.commonplace.kit.Catalog;
import org.commonplace.testing.DataDump;
import org.commonplace.testing.Zips;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Backs up and restores databases with the real tables, without a server. The test blueprint "aging" has two schema versions. */
class BackupArchiveReaderTest {
    private static final Migrations CORE = new Migrations(List.of("core"));
    private static final Migrations AGING = new Migrations(List.of("core", "aging"));
    private static final String MEMBER =
            "insert into users (id, username, username_key, email, email_key, email_verified, password_hash, display_name, bio, avatar, admin, disabled, created_at) values (%1$d, 'm%1$d', 'm%1$d', '%1$d@example.org', '%1$d@example.org', false, 'hash', 'Line\nbreak \"é\" 🎉', '', null, false, false, '2024-05-01 09:00:00.123+02:00');";
    private static final String ENTRY =
            "insert into entries values (%d, random_uuid(), 'post', %d, 'T', 't', '', 'PUBLIC', 'k', now(), now(), null, null, 1, false, '', '', null, null, null, null);";

    @TempDir
    Path directory;

    @Test
    void everyTableOfEveryBlueprintIsInIt() throws Exception {
        List<String> created = new ArrayList<>();
        List<String> dropped = new ArrayList<>();
        try (Stream<Path> scripts = Files.walk(Path.of("src/main/resources/migrations"))) {
            for (Path script : scripts.filter(Files::isRegularFile).toList()) {
                Pattern.compile("(create|drop) table (\\w+)")
                        .matcher(Files.readString(script))
                        .results()
                        .forEach(table -> (table.group(1).equals("create") ? created : dropped)
                                .add("tables/" + table.group(2) + ".jsonl"));
            }
        }
        created.removeAll(dropped);

        assertThat(Zips.read(backUp(database(Migrations.of(Catalog.load().folders()), "")))
                        .keySet())
                .containsAll(created)
                .hasSize(created.size() + 1)
                .contains("tables/projects.jsonl");
    }

    @Test
    void aTableThatCouldNotBeRestoredStopsTheBackup() {
        assertThatThrownBy(() -> backUp(database(CORE, "create table odd (id int primary key, shape int array)")))
                .hasMessageContaining("odd.shape");
        assertThatThrownBy(
                        () -> backUp(
                                database(
                                        CORE,
                                        "create table a (id int primary key, b int); create table b (id int primary key, a int references a); alter table a add foreign key (b) references b")))
                .hasMessageContaining("circle");
    }

    @Test
    void rowsComeBackAsTheyWereAndTheIdsOfDeletedOnesStayUnused() throws Exception {
        JdbcDataSource source = database(
                CORE,
                MEMBER.formatted(1) + ENTRY.formatted(7, 1) + "alter table entries alter column id restart with 50");
        JdbcDataSource site = database(CORE, MEMBER.formatted(2));

        restore(backUp(source), CORE, site, false);

        assertThat(rows(site)).isEqualTo(rows(source));
        run(site, ENTRY.replaceFirst("%d", "default").formatted(1));
        assertThat(rows(site).get("entries")).anyMatch(row -> row.startsWith("['50'"));
    }

    @Test
    void whatIsWrittenMeanwhileIsNotInIt() throws Exception {
        JdbcDataSource source = database(CORE, MEMBER.formatted(1) + ENTRY.formatted(1, 1));
        Map<String, List<String>> before = rows(source);
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (DatabaseSnapshot snapshot = new DatabaseSnapshot(source.getConnection())) {
            snapshot.schema().queryLong("select count(*) from jobs");
            run(source, "delete from users;" + MEMBER.formatted(2) + ENTRY.formatted(2, 2));
            new BackupArchiveWriter(snapshot, (picture, rendition) -> directory).writeTo(zip, Instant.EPOCH);
        }
        JdbcDataSource site = database(CORE, "");

        restore(zip.toByteArray(), CORE, site, false);

        assertThat(rows(site)).isEqualTo(before);
    }

    @Test
    void aRowThatOutlivedItsCascadeIsLeftOut() throws Exception {
        JdbcDataSource source = database(CORE, MEMBER.formatted(1) + """
                set referential_integrity false;
                insert into notifications values (1, 99, 1, 'FOLLOW', null, null, true, true, now(), false, ''), (2, 1, 1, 'FOLLOW', null, null, true, true, now(), false, '')""");
        JdbcDataSource site = database(CORE, "");

        restore(backUp(source), CORE, site, false);

        assertThat(rows(site).get("notifications")).singleElement().asString().startsWith("['2'");
    }

    @Test
    void oneFromAnOlderReleaseIsMigrated() throws Exception {
        JdbcDataSource old = database(CORE, "");
        AGING.apply(old, "aging", "1");
        run(old, """
                insert into things values (default, null, 'pot', 12.50, 0.1, '2024-02-29', '09:30:00', '2024-03-31 02:30:00', X'00ff'),
                (default, 1, 'lid', null, null, null, null, null, null);
                update things set parent = 2 where id = 1""");
        JdbcDataSource site = database(AGING, "");

        restore(backUp(old), AGING, site, false);

        AGING.applyAll(old);
        assertThat(rows(site)).isEqualTo(rows(old));
        assertThat(rows(site).get("things").get(0)).contains("'12.50'", "'00ff'", "'POT'");
    }

    @Test
    void oneFromBeforeABlueprintExistedGetsItsTables() throws Exception {
        JdbcDataSource site = database(AGING, "insert into things (label) values ('gone')");

        restore(backUp(database(CORE, MEMBER.formatted(1))), AGING, site, false);

        assertThat(rows(site).get("users")).hasSize(1);
        assertThat(rows(site).get("things")).isEmpty();
    }

    @Test
    void theTablesOfAMissingExtensionAreLeftOutOnlyOnRequest() throws Exception {
        byte[] zip = backUp(database(AGING, MEMBER.formatted(1)));
        JdbcDataSource site = database(CORE, "");

        assertThatThrownBy(() -> restore(zip, CORE, site, false)).hasMessageContaining("lacks the blueprint 'aging'");
        assertThat(restore(zip, CORE, site, true)).containsExactly("things");
        assertThat(rows(site).get("users")).hasSize(1);
    }

    @Test
    void whateverIsWrongWithOneIsNamedAndTheSiteIsUntouched() throws Exception {
        byte[] zip = backUp(database(CORE, MEMBER.formatted(1) + ENTRY.formatted(1, 1)));
        JdbcDataSource site = database(CORE, MEMBER.formatted(2));
        Map<String, List<String>> before = rows(site);
        Map<String, byte[]> lacking = Zips.read(zip);
        lacking.remove("tables/likes.jsonl");
        byte[] flipped = zip.clone();
        flipped[new String(zip, StandardCharsets.ISO_8859_1).indexOf("tables/users.jsonl") + 40] ^= 1;
        String entries = "tables/entries.jsonl";

        List.of(
                        Map.entry("cut short", Arrays.copyOf(zip, zip.length - 30)),
                        Map.entry("cut short", new byte[0]),
                        Map.entry("not a Commonplace backup", Zips.write(Map.of("photo.jpg", new byte[1]))),
                        Map.entry(
                                "manifest.json cannot be read",
                                Zips.edited(zip, "manifest.json", text -> text.replace("\"tables\"", "\"chairs\""))),
                        Map.entry(
                                "newer release",
                                Zips.edited(
                                        zip,
                                        "manifest.json",
                                        text -> text.replace("\"version\": 1", "\"version\": 2"))),
                        Map.entry(
                                "newer release",
                                Zips.edited(
                                        zip,
                                        "manifest.json",
                                        text -> text.replaceFirst("\"core\": \"\\d+\"", "\"core\": \"9999\""))),
                        Map.entry(
                                "other columns",
                                Zips.edited(zip, "manifest.json", text -> text.replace("\"slug\"", "\"snail\""))),
                        Map.entry("tables/likes.jsonl is missing", Zips.write(lacking)),
                        Map.entry("tables/users.jsonl", flipped),
                        Map.entry(
                                "line 1 of " + entries,
                                Zips.edited(zip, entries, text -> text.replace("false", "\"no\""))),
                        Map.entry("line 2 of " + entries, Zips.edited(zip, entries, text -> text + "[2,")),
                        Map.entry(
                                "refers to a row that is not there",
                                Zips.edited(zip, entries, text -> text.replace("\"post\",1", "\"post\",9"))),
                        Map.entry("repeats another", Zips.edited(zip, entries, text -> text + text)),
                        Map.entry(
                                "a value is missing",
                                Zips.edited(zip, entries, text -> text.replace("\"post\"", "null"))),
                        Map.entry(
                                "has been changed", Zips.edited(zip, entries, text -> text.replace("PUBLIC", "BOGUS"))))
                .forEach(fault -> assertThatThrownBy(() -> restore(fault.getValue(), CORE, site, false))
                        .isInstanceOf(Refusal.Invalid.class)
                        .hasMessageContaining(fault.getKey()));

        assertThat(rows(site)).isEqualTo(before);
    }

    @Test
    void aFailureHalfwayLeavesTheSiteAsItWas() throws Exception {
        byte[] zip = backUp(database(CORE, MEMBER.formatted(1) + ENTRY.formatted(1, 1)));
        JdbcDataSource failing = database(CORE, MEMBER.formatted(2) + "alter table entries add check (kind <> 'post')");
        JdbcDataSource inUse = database(CORE, MEMBER.formatted(2) + ENTRY.formatted(2, 2));
        Map<String, List<String>> before = rows(failing);

        assertThatThrownBy(() -> restore(zip, CORE, failing, false)).isInstanceOf(SQLException.class);
        assertThatThrownBy(() -> restore(zip, CORE, inUse, false)).hasMessageContaining("a site with no entries");

        assertThat(rows(failing)).isEqualTo(before);
        assertThat(rows(inUse).get("users")).isEqualTo(before.get("users"));
    }

    @Test
    void aFileThatTheSiteHadLostIsNamedAndOneThatTheArchiveLostIsRefused() throws Exception {
        UUID picture = UUID.randomUUID();
        Files.writeString(directory.resolve("ORIGINAL"), "original");
        byte[] zip = backUp(
                database(
                        CORE,
                        MEMBER.formatted(1) + "insert into media values (1, '" + picture
                                + "', 1, 'a.png', 'PNG', 1, 1, 'PNG', 1, 1, 'PNG', 1, 1, false, null, 0, '', 1, now(), 'PICTURE', 'READY', null, 0, '')"));
        Map<String, byte[]> lacking = Zips.read(zip);
        lacking.remove("media/" + picture + "/original");
        Path out = Files.createDirectory(directory.resolve("out"));

        assertThat(BackupSummary.verify(file(zip)).missing())
                .containsExactly("media/" + picture + "/thumbnail", "media/" + picture + "/display");
        try (BackupArchiveReader whole = BackupArchiveReader.open(file(zip));
                BackupArchiveReader damaged = BackupArchiveReader.open(file(Zips.write(lacking)))) {
            assertThatThrownBy(() -> damaged.unpack(picture, MediaCategory.PICTURE.storedFiles(MediaState.READY), out))
                    .hasMessageContaining("original is missing");
            whole.unpack(picture, MediaCategory.PICTURE.storedFiles(MediaState.READY), out);
        }
        assertThat(out.resolve("original")).hasContent("original");
    }

    private static JdbcDataSource database(Migrations migrations, String script) throws SQLException {
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1");
        migrations.applyAll(source);
        run(source, script);
        return source;
    }

    private static void run(JdbcDataSource database, String script) throws SQLException {
        try (Connection connection = database.getConnection()) {
            new DatabaseSchema(connection).execute(script);
        }
    }

    private static Map<String, List<String>> rows(JdbcDataSource database) throws SQLException {
        try (Connection connection = database.getConnection()) {
            return DataDump.rows(connection);
        }
    }

    private byte[] backUp(JdbcDataSource database) throws Exception {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (DatabaseSnapshot snapshot = new DatabaseSnapshot(database.getConnection())) {
            new BackupArchiveWriter(snapshot, (picture, rendition) -> directory.resolve(rendition.name()))
                    .writeTo(zip, Instant.EPOCH);
        }
        return zip.toByteArray();
    }

    private List<String> restore(byte[] zip, Migrations release, JdbcDataSource site, boolean skipUnknown)
            throws Exception {
        try (BackupArchiveReader archive = BackupArchiveReader.open(file(zip));
                StagingDatabase staging =
                        new StagingDatabase(Files.createTempDirectory(directory, "staging"), release)) {
            staging.load(archive, skipUnknown);
            try (DatabaseSnapshot staged = staging.snapshot();
                    Connection connection = site.getConnection()) {
                DatabaseReplacer.replaceAll(staged, connection);
            }
            return staging.skipped();
        }
    }

    private Path file(byte[] zip) throws IOException {
        return Files.write(Files.createTempFile(directory, "backup", ".zip"), zip);
    }
}
