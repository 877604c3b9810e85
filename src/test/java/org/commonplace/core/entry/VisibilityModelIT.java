package org.commonplace.core.entry;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonplace.testing.BackgroundWriter;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Makes seeded random changes to audiences, groups, follows and blocks, and compares what each reader gets with a simple model. */
class VisibilityModelIT extends SiteTest {
    private static final List<String> VISIBILITIES =
            List.of("public", "unlisted", "members", "followers", "private", "groups", "groups", "groups");

    private static final int CARDS_ON_A_PAGE = 10;

    private final Set<List<TestMember>> acceptedFollows = new HashSet<>();
    private final Set<List<TestMember>> blocks = new HashSet<>();
    private final Map<Integer, List<TestMember>> groups = new TreeMap<>();
    private final Map<Integer, Note> notes = new TreeMap<>();
    private final String tag = Site.unique("t");
    private List<TestMember> members;
    private TestMember admin;
    private Random random;

    private record Note(TestMember author, String visibility, List<Integer> groupIds) {}

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void eachReaderGetsWhatTheModelAllows(long seed) {
        random = new Random(seed);
        members = Stream.generate(site::newMember).limit(4).toList();
        admin = members.get(0);
        site.makeAdmin(admin);
        Map<TestMember, Integer> totalsBefore =
                members.stream().collect(toMap(member -> member, VisibilityModelIT::total));
        members.forEach(TestMember::browser);
        BackgroundWriter writer = new BackgroundWriter(site.newMember(), () -> members.forEach(this::cards));
        try (writer) {
            for (int step = 0; step < 70; step++) {
                change(pick(members));
                for (TestMember reader : members) {
                    List<Integer> listed = notes.keySet().stream()
                            .filter(id -> isListed(reader, notes.get(id)))
                            .toList();
                    assertThat(ids(reader, "/api/v2/entries?per_page=100&tag=" + tag))
                            .as("step %d", step)
                            .containsExactlyInAnyOrderElementsOf(listed);
                    assertThat(cards(reader))
                            .as("the page at step %d", step)
                            .hasSize(Math.min(listed.size(), CARDS_ON_A_PAGE))
                            .isSubsetOf(listed);
                    assertThat(total(reader) - totalsBefore.get(reader))
                            .as("the total at step %d", step)
                            .isEqualTo(listed.size());
                }
            }
            members.forEach(this::checkEveryOtherWayIn);
        } finally {
            site.admin()
                    .api()
                    .put("/api/v2/admin/users/" + admin.username(), Map.of("admin", false))
                    .expect(200);
        }
        assertThat(notes.values()).anyMatch(note -> note.visibility().equals("groups"));
    }

    private boolean mayRead(TestMember reader, Note note) {
        boolean inAudience = switch (note.visibility()) {
            case "public", "members" -> true;
            case "followers" -> acceptedFollows.contains(List.of(reader, note.author()));
            case "groups" ->
                note.groupIds().stream()
                        .anyMatch(id -> groups.getOrDefault(id, List.of()).contains(reader));
            default -> false;
        };
        return reader == note.author()
                || (inAudience && (reader == admin || !blocks.contains(List.of(note.author(), reader))));
    }

    private boolean isListed(TestMember reader, Note note) {
        return mayRead(reader, note) && !blocks.contains(List.of(reader, note.author()));
    }

    private void checkEveryOtherWayIn(TestMember reader) {
        notes.forEach((id, note) -> reader.api().get("/api/v2/notes/" + id).expect(mayRead(reader, note) ? 200 : 404));
        assertThat(ids(reader, "/api/v2/search?per_page=100&q=" + tag))
                .containsExactlyInAnyOrderElementsOf(notes.keySet().stream()
                        .filter(id -> isListed(reader, notes.get(id)))
                        .toList());
        assertThat(mentionsOf(reader)).allMatch(id -> isListed(reader, notes.get(id)));
    }

    private void change(TestMember actor) {
        TestMember other =
                pick(members.stream().filter(member -> member != actor).toList());
        boolean blocked = blocks.contains(List.of(actor, other)) || blocks.contains(List.of(other, actor));
        switch (random.nextInt(10)) {
            case 0, 1, 2 -> write(actor, null);
            case 3 ->
                notes.keySet().stream()
                        .filter(id -> notes.get(id).author() == actor && random.nextBoolean())
                        .findFirst()
                        .ifPresent(id -> write(actor, id));
            case 4 -> toggleFollow(actor, other, blocked);
            case 5 -> toggleBlock(actor, other);
            case 6 ->
                groups.put(
                        (blocked ? actor.makeGroup("Sample") : actor.makeGroup("Sample", other)).id(),
                        new ArrayList<>(blocked ? List.of(actor) : List.of(actor, other)));
            default -> changeGroup(actor);
        }
    }

    /** Everyone is mentioned, so exactly those who may read the note must be notified. */
    private void write(TestMember author, Integer id) {
        List<Integer> own = groups.keySet().stream()
                .filter(group -> groups.get(group).contains(author) && random.nextInt(3) > 0)
                .toList();
        String visibility = pick(own.isEmpty() ? VISIBILITIES.subList(0, 5) : VISIBILITIES);
        Note note = new Note(author, visibility, visibility.equals("groups") ? own : List.of());
        Map<String, ?> fields = Map.of(
                "visibility",
                visibility,
                "group_ids",
                note.groupIds(),
                "content",
                members.stream().map(member -> " @" + member.username()).collect(joining("", "#" + tag, "")));
        int saved = (id == null
                        ? author.api().post("/api/v2/notes", fields).expect(201)
                        : author.api().put("/api/v2/notes/" + id, fields).expect(200))
                .id();
        notes.put(saved, note);
        members.stream()
                .filter(reader -> reader != author && !blocks.contains(List.of(author, reader)))
                .forEach(
                        reader -> assertThat(mentionsOf(reader).contains(saved)).isEqualTo(isListed(reader, note)));
    }

    private void toggleFollow(TestMember follower, TestMember followed, boolean blocked) {
        if (acceptedFollows.remove(List.of(follower, followed))) {
            follower.api()
                    .delete("/api/v2/users/" + followed.username() + "/follow")
                    .expect(204);
        } else if (!blocked) {
            follower.follow(followed);
            if (random.nextInt(4) > 0) {
                followed.acceptFollower(follower);
                acceptedFollows.add(List.of(follower, followed));
            }
        }
    }

    private void toggleBlock(TestMember blocker, TestMember other) {
        boolean unblocking = blocks.remove(List.of(blocker, other));
        blocker.api()
                .send(unblocking ? "DELETE" : "PUT", "/api/v2/users/" + other.username() + "/block")
                .expect(204);
        if (!unblocking) {
            blocks.add(List.of(blocker, other));
            acceptedFollows.removeAll(List.of(List.of(blocker, other), List.of(other, blocker)));
        }
    }

    /** The first in a group's list is its manager. */
    private void changeGroup(TestMember actor) {
        if (groups.isEmpty()) {
            return;
        }
        int id = pick(List.copyOf(groups.keySet()));
        List<TestMember> group = groups.get(id);
        TestMember manager = group.get(0);
        String place = "/api/v2/groups/" + id + "/members/" + actor.username();
        if (random.nextInt(8) == 0) {
            manager.api().delete("/api/v2/groups/" + id).expect(204);
            group.clear();
        } else if (group.remove(actor)) {
            actor.api().delete(place).expect(204);
        } else if (blocks.contains(List.of(actor, manager)) || blocks.contains(List.of(manager, actor))) {
            manager.api().send("PUT", place).expect(403);
        } else {
            manager.api().send("PUT", place).expect(204);
            group.add(actor);
        }
        groups.values().removeIf(List::isEmpty);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<Integer> mentionsOf(TestMember reader) {
        return reader
                .api()
                .get("/api/v2/notifications?per_page=100")
                .json()
                .getJsonArray("notifications")
                .getValuesAs(JsonObject.class)
                .stream()
                .filter(each -> each.getString("topic").equals("mention"))
                .map(each -> each.getInt("entry_id"))
                .toList();
    }

    private static List<Integer> ids(TestMember reader, String address) {
        return reader.api()
                .get(address)
                .expect(200)
                .json()
                .getJsonArray("entries")
                .getValuesAs(entry -> entry.asJsonObject().getInt("id"));
    }

    private List<Integer> cards(TestMember reader) {
        return reader.browser().get("/tags/" + tag).expect(200).html().select("article.card").eachAttr("id").stream()
                .map(id -> Integer.valueOf(id.replace("entry-", "")))
                .toList();
    }

    private static int total(TestMember reader) {
        return reader.api().get("/api/v2/notes?per_page=1").json().getInt("total");
    }
}
