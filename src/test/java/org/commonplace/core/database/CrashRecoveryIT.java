package org.commonplace.core.database;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.commonplace.testing.Await;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.PostgresCluster;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills the server during posts, edits and uploads. {@code -Dtest.kills} sets the number of kills. */
@Tag("slow")
class CrashRecoveryIT {
    private static final int KILLS = Integer.getInteger("test.kills", 20);
    private static final byte[] PICTURE = SampleImages.noise(200);

    /** The last successful response for each post, by URL. */
    private final Map<String, TestResponse> posts = new ConcurrentHashMap<>();

    private final Set<Integer> photos = ConcurrentHashMap.newKeySet();
    private final Set<Integer> checked = new HashSet<>();

    @ParameterizedTest
    @ValueSource(strings = {"h2", "postgresql"})
    void everyAcknowledgedWriteIsThereAndNoEntryLacksItsFile(String database, @TempDir Path directory) {
        try (PostgresCluster postgres = database.equals("h2") ? null : new PostgresCluster()) {
            ServerProcess server = new TestDeployment(directory)
                    .with("DATABASE_URL", postgres == null ? "" : postgres.newDatabase())
                    .start();
            Random dice = new Random(20);
            try {
                TestMember author = server.awaitReady().newMember();
                for (int kill = 0; kill < KILLS; kill++) {
                    killWhileWriting(server, author, Duration.ofMillis(dice.nextInt(1500)));
                    server = server.startAgain();
                    server.awaitReady();
                    check(author.api());
                }
                checked.clear();
                check(author.api());
                System.out.printf(
                        "%s: %d kills, %d posts and %d photos acknowledged%n",
                        database, KILLS, posts.size(), photos.size());
            } finally {
                server.close();
            }
        }
    }

    private void killWhileWriting(ServerProcess server, TestMember author, Duration delay) {
        int enoughPosts = posts.size() + 3;
        int enoughPhotos = photos.size() + 2;
        AtomicBoolean killed = new AtomicBoolean();
        CompletableFuture<?> writers = CompletableFuture.runAsync(
                () -> Concurrently.run(4, writer -> {
                    try {
                        for (int i = 0; i < 10_000; i++) {
                            write(author, writer % 2 == 0);
                        }
                    } catch (UncheckedIOException cutOff) {
                        assertThat(killed)
                                .as("the server was killed before a request failed with " + cutOff)
                                .isTrue();
                    }
                    return writer;
                }),
                task -> new Thread(task).start());
        Await.until(
                "writing is under way",
                () -> writers.isDone() || (posts.size() >= enoughPosts && photos.size() >= enoughPhotos));
        LockSupport.parkNanos(delay.toNanos());
        killed.set(true);
        server.kill();
        writers.join();
    }

    private void write(TestMember author, boolean photo) {
        if (photo) {
            photos.add(author.uploadPhoto(PICTURE, Map.of()).expect(201).id());
            return;
        }
        TestResponse post =
                author.publishPost(Map.of("content", Site.unique("Text ").repeat(50)));
        posts.put(post.string("url"), post);
        posts.put(
                post.string("url"),
                author.api()
                        .put(post.header("Location"), Map.of("tags", List.of("edited")))
                        .expect(200));
    }

    /** A write that got no response may also be stored, but it must then be complete. */
    private void check(TestClient api) {
        Map<Integer, JsonObject> stored = all(api, "posts");
        assertThat(posts.values()).allSatisfy(acknowledged -> {
            assertThat(stored).containsKey(acknowledged.id());
            JsonObject post = stored.get(acknowledged.id());
            assertThat(post.getString("content")).isEqualTo(acknowledged.string("content"));
            assertThat(post.getJsonArray("tags"))
                    .containsAll(acknowledged.json().getJsonArray("tags"));
        });
        Map<Integer, JsonObject> pictures = all(api, "photos");
        assertThat(pictures.keySet()).containsAll(photos);
        pictures.values().stream()
                .filter(photo -> checked.add(photo.getInt("id")))
                .map(photo -> photo.getJsonObject("urls"))
                .forEach(urls -> {
                    assertThat(Arrays.equals(
                                    api.get(urls.getString("original"))
                                            .expect(200)
                                            .bytes(),
                                    PICTURE))
                            .isTrue();
                    Stream.of("display", "thumbnail")
                            .forEach(size -> assertThat(SampleImages.decode(api.get(urls.getString(size))
                                                    .expect(200)
                                                    .bytes())
                                            .getWidth())
                                    .isEqualTo(200));
                });
    }

    /** Lists all items and checks the total, because an entry without its blueprint's row would be counted but not listed. */
    private static Map<Integer, JsonObject> all(TestClient api, String collection) {
        Map<Integer, JsonObject> items = new HashMap<>();
        JsonObject page;
        String next = "/api/v2/" + collection + "?per_page=100";
        do {
            page = api.get(next).expect(200).json();
            page.getJsonArray(collection)
                    .getValuesAs(JsonObject.class)
                    .forEach(item -> items.put(item.getInt("id"), item));
            next = page.getString("next", "");
        } while (!next.isEmpty());
        assertThat(items).hasSize(page.getInt("total"));
        return items;
    }
}
