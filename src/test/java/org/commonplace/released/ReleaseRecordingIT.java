package org.commonplace.released;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.core.totp.TestAuthenticatorApp;
import org.commonplace.testing.CliRunner;
import org.commonplace.testing.DataDump;
import org.commonplace.testing.FullDataSet;
import org.commonplace.testing.MockGitHub;
import org.commonplace.testing.MockOidcProvider;
import org.commonplace.testing.MockSite;
import org.commonplace.testing.RouteFixtures;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestPasskey;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Writes the fixtures of a release. It records nothing that time changes, such as the list of what is in the bin. */
@EnabledIfSystemProperty(named = "record", matches = "\\d.*", disabledReason = "Run with -Drecord=VERSION")
class ReleaseRecordingIT {
    private static final List<String> MEMBERS_LISTS = List.of(
            "me",
            "me/following",
            "me/followers",
            "me/blocks",
            "me/notification-choices",
            "me/calendar",
            "notifications",
            "timeline",
            "groups",
            "imports",
            "shopping-list",
            "shopping-lists",
            "meals?from=" + LocalDate.now().minusDays(7) + "&to="
                    + LocalDate.now().plusDays(7),
            "posts?per_page=100",
            "posts?status=draft",
            "notes",
            "snippets",
            "photos?per_page=100",
            "albums",
            "recipes",
            "events",
            "events/occurrences?from=2087-03-18&to=2087-03-20",
            "pages",
            "pages/menu",
            "entries/pinned",
            "entries?per_page=100",
            "search?q=oats");
    private static final List<String> ADMINS_LISTS =
            List.of("admin/users", "admin/audit", "admin/site", "projects", "entries?per_page=100");
    private static final Pattern FILE =
            Pattern.compile("\"(?:raw_url|thumbnail|display|original|video|avatar_url)\":\"(.*?)\"");

    @Test
    void recordThisRelease(@TempDir Path directory) throws IOException {
        Path release = Files.createDirectory(Releases.FOLDER.resolve(System.getProperty("record")))
                .toAbsolutePath();
        Path data = Files.createDirectory(directory.resolve("data"));
        Files.writeString(data.resolve("secret.key"), "sample-secret-key-of-a-test-fixture");
        Files.writeString(data.resolve("operator.key"), "sample-operator-key-of-a-test-fixture");
        try (MockGitHub gitHub = new MockGitHub();
                MockSite oldBlog = new MockSite();
                MockOidcProvider provider = new MockOidcProvider();
                ServerProcess server = provider.configure(Releases.deployment(directory))
                        .with("GITHUB_URL", gitHub.address())
                        .with("GITHUB_TOKEN", MockGitHub.TOKEN)
                        .with("FETCH_ALLOW", "127.0.0.1")
                        .start()) {
            Site site = server.awaitReady().withPublicUrl(Releases.PUBLIC_URL);
            CliRunner cli = CliRunner.local(site, data);
            TestMember member = FullDataSet.populate(site, cli, gitHub, oldBlog, directory);
            addEveryAudience(site, member);
            TestMember careful = addProtectedMember(site, provider, release);
            JsonObject answers = Json.createObjectBuilder()
                    .add(member.username(), answers(member, MEMBERS_LISTS))
                    .add(careful.username(), answers(careful, List.of("me/sign-in-methods")))
                    .add(site.admin().username(), answers(site.admin(), ADMINS_LISTS))
                    .build();
            Files.writeString(release.resolve("answers.json"), SnapshotFormatter.of(answers));
            cli.run("backup", release.resolve("backup.zip")).expectSuccess();
        }
        Map<String, byte[]> files = new TreeMap<>();
        for (String name : DataDump.files(data).keySet()) {
            files.put(name, Files.readAllBytes(data.resolve(name)));
        }
        Files.write(release.resolve("data.zip"), Zips.write(files));
        copyContract(Files.createDirectory(release.resolve("contract")));
    }

    private static void addEveryAudience(Site site, TestMember member) {
        member.follow(site.admin());
        RouteFixtures fixtures = new RouteFixtures(member, "Café 語 🎉", "メモ.txt");
        site.admin().comment(fixtures.entry("photo"), "A remark");
        Stream.of("unlisted", "members", "followers", "private")
                .forEach(readers -> member.publishPost(Map.of("visibility", readers)));
        member.publishPost(Map.of("status", "draft"));
    }

    private static TestMember addProtectedMember(Site site, MockOidcProvider provider, Path release)
            throws IOException {
        TestMember member = site.newMember();
        TestPasskey.addTo(member.browser());
        provider.link(member.browser(), MockOidcProvider.newPerson());
        Files.writeString(
                Releases.totpSecret(release, member.username()),
                TestAuthenticatorApp.enrol(member).secret());
        return member;
    }

    private static void copyContract(Path target) throws IOException {
        for (Path snapshot : Disk.list(Releases.FOLDER)) {
            if (Files.isRegularFile(snapshot)) {
                Files.copy(snapshot, target.resolve(snapshot.getFileName()));
            }
        }
    }

    /** Collects the responses for the lists, and for the details and files of their items. */
    private static JsonObjectBuilder answers(TestMember member, List<String> lists) {
        JsonObjectBuilder answers = Json.createObjectBuilder();
        for (String list : lists) {
            JsonObject answer = Releases.answer(member.api(), "/api/v2/" + list).asJsonObject();
            answers.add("/api/v2/" + list, answer);
            Stream<String> details = answer.values().stream()
                    .filter(JsonArray.class::isInstance)
                    .flatMap(items -> items.asJsonArray().stream())
                    .filter(JsonObject.class::isInstance)
                    .flatMap(item -> detailsOf(list, item.asJsonObject(), member))
                    .map(route -> "/api/v2/" + route);
            Stream.concat(FILE.matcher(answer.toString()).results().map(url -> url.group(1)), details)
                    .forEach(address -> answers.add(address, Releases.answer(member.api(), address)));
        }
        return answers;
    }

    private static Stream<String> detailsOf(String list, JsonObject item, TestMember reader) {
        Stream<String> routes = switch (list) {
            case "entries?per_page=100" -> Stream.of("entries/%s/comments");
            case "snippets" -> Stream.of("snippets/%s/revisions/1");
            case "shopping-lists" -> Stream.of("shopping-lists/%s");
            case "imports" -> Stream.of("imports/%s/items");
            case "events" ->
                item.getString("repeat", "").equals("FREQ=DAILY")
                        ? Stream.of("events/%s/replies?occurrence=2087-03-19")
                        : Stream.empty();
            case "posts?per_page=100" ->
                item.get("author").toString().contains(reader.username())
                        ? Stream.of("posts/%s/revisions", "posts/%s/revisions/1")
                        : Stream.empty();
            default -> Stream.empty();
        };
        return routes.map(route -> route.formatted(item.get("id")));
    }
}
