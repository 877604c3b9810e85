package org.commonplace.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.ProductionSiteTest;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestImport;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the fixed limits of events, the kitchen, invites and uploads at the limit and just above it, with a heap of 512 MB. */
@Tag("slow")
class FeatureLimitsIT extends ProductionSiteTest {
    private static final LocalDate FIRST_DATE = LocalDate.of(2087, 3, 18);
    private static final Map<String, Map<String, Object>> VALID = Map.of(
            "events",
                    Map.of(
                            "title",
                            "Title",
                            "starts_at",
                            FIRST_DATE + "T18:00",
                            "time_zone",
                            "UTC",
                            "visibility",
                            "private"),
            "meals", Map.of("date", "2087-01-01", "text", "Soup"),
            "groups", Map.of(),
            "invites", Map.of(),
            "shopping-lists", Map.of());

    private TestMember member;
    private TestClient api;

    @BeforeEach
    void signUp() {
        member = site.newMember();
        api = member.api();
    }

    @ParameterizedTest
    @CsvSource({
        "events,content,20000",
        "events,place,300",
        "meals,text,200",
        "groups,name,80",
        "invites,label,80",
        "shopping-lists,name,80"
    })
    void aTextMayReachItsLimit(String collection, String field, int limit) {
        checkValue(limit, length -> create(collection, field, "🎉".repeat(length)));
    }

    @ParameterizedTest
    @CsvSource({"events,capacity,100000", "events,reminder_minutes,40320", "invites,uses,1000"})
    void aNumberMayReachItsLimit(String collection, String field, int limit) {
        checkValue(limit, number -> create(collection, field, number));
    }

    @ParameterizedTest
    @CsvSource({
        "events,starts_at,1900-01-01T00:00,1899-12-31T23:00",
        "events,starts_at,2199-12-31T12:00,2200-01-01T00:00",
        "events,ends_at,2088-03-17T23:59,2088-03-18T00:01",
        "events,repeat,FREQ=DAILY;COUNT=1000,FREQ=DAILY;COUNT=1001",
        "events,repeat,FREQ=DAILY;INTERVAL=1000,FREQ=DAILY;INTERVAL=1001",
        "meals,date,1900-01-01,1899-12-31",
        "meals,date,2999-12-29,2999-12-30"
    })
    void aDateOrARuleMayReachItsLimit(String collection, String field, String last, String past) {
        create(collection, field, last).expect(201);
        create(collection, field, past).expect(400);
    }

    @Test
    void anEventHasUpTo1000ChangedDatesAndAMemberAnswersForUpTo2000() {
        TestResponse event = member.publishEvent(Map.of("repeat", "FREQ=DAILY", "visibility", "private"));
        String address = event.header("Location");

        checkCount(
                2000,
                day -> api.put(
                        address + "/reply",
                        Map.of(
                                "answer",
                                "yes",
                                "occurrence",
                                FIRST_DATE.plusDays(day).toString())));
        checkCount(1000, day -> api.delete(address + "/occurrences/" + FIRST_DATE.plusDays(day)));

        member.browser().get(event.string("url")).expect(200);
        member.browser().get(event.string("url") + "/event.ics").expect(200);
    }

    @Test
    void aRangeHasUpTo1830DaysAnd20000Occurrences() {
        LocalDate start = LocalDate.of(2150, 1, 1);
        IntFunction<TestResponse> range =
                days -> api.get("/api/v2/events/occurrences?from=" + start + "&to=" + start.plusDays(days - 1));
        IntFunction<TestResponse> publish = count -> member.publishEvent(
                Map.of("starts_at", start + "T12:00", "repeat", "FREQ=DAILY;COUNT=" + count, "visibility", "private"));
        checkValue(1830, range);

        // Other tests leave events on this site that repeat without an end.
        int existing = range.apply(1000).json().getJsonArray("occurrences").size();
        for (int missing = 20_000 - existing; missing > 0; missing -= 1000) {
            publish.apply(Math.min(missing, 1000));
        }
        checkValue(20_000, total -> {
            if (total > 20_000) {
                publish.apply(1);
            }
            return range.apply(1000);
        });
    }

    @Test
    void listsAndPlansMayBeFull() {
        String list = create("shopping-lists", "name", "Full").header("Location");
        List<Integer> recipes = IntStream.rangeClosed(0, 50)
                .mapToObj(i -> api.post(
                                "/api/v2/recipes",
                                Map.of("title", "Dish", "visibility", "private", "ingredients", words(300, i + "g ")))
                        .expect(201)
                        .id())
                .toList();

        checkValue(100, count -> api.put(list, Map.of("staples", words(count, ""))));
        checkValue(200, length -> api.post(list + "/items", Map.of("text", "🎉".repeat(length))));
        api.delete(list + "/items").expect(204);
        checkCount(300, i -> api.post(list + "/items", Map.of("text", "Item " + i)));
        checkCount(50, i -> api.send("PUT", list + "/recipes/" + recipes.get(i)));
        member.browser().get(api.get(list).expect(200).string("url")).expect(200);

        api.delete(list).expect(204);
        checkCount(100, i -> create("shopping-lists", "name", "List " + i));
        checkCount(20, i -> create("meals", "text", "Meal " + i));
        checkValue(366, days -> api.get("/api/v2/meals?from=" + FIRST_DATE + "&to=" + FIRST_DATE.plusDays(days - 1)));
    }

    @Test
    void aMemberHasUpTo10UnfinishedImportsAnd100UnfinishedUploads() {
        checkCount(10, i -> TestImport.request(api, Map.of(), SampleExport.ghost("Post " + i)));

        TestClient other = site.newMember().api();
        checkCount(100, i -> other.post("/api/v2/uploads", Map.of("name", "a.mp4", "size", 1)));
    }

    /** Only one of the files exists, because storing 1,000 takes a minute. */
    @Test
    void aFormMayNameUpTo1000Files() {
        String real = api.upload(
                        "POST", "/api/v2/media", List.of(FormPart.file("file", "sample.jpg", SampleImages.jpeg(8, 8))))
                .expect(201)
                .string("uuid");
        IntFunction<String> share = count -> member.browser()
                .get("/photos/new")
                .submit(Map.of(
                        "visibility",
                        "private",
                        "media",
                        IntStream.range(1, count)
                                        .mapToObj(i -> new UUID(0, i) + ",")
                                        .collect(joining())
                                + real))
                .expect(400)
                .selectText(".error");
        IntSupplier shared = () -> api.get("/api/v2/entries?kind=photo&author=" + member.username())
                .expect(200)
                .fieldOfEach("entries", "url")
                .size();

        assertThat(share.apply(1001)).contains("at most 1,000 files");
        assertThat(shared.getAsInt()).isZero();
        assertThat(share.apply(1000)).contains("has expired");
        assertThat(shared.getAsInt()).isOne();
    }

    private TestResponse create(String collection, String field, Object value) {
        Map<String, Object> fields = new HashMap<>(VALID.get(collection));
        fields.put(field, value);
        return (collection.equals("invites") ? site.admin().api() : api).post("/api/v2/" + collection, fields);
    }

    /** Returns different words without digits, so that a shopping list does not add them up. */
    private static List<String> words(int count, String prefix) {
        return IntStream.range(0, count)
                .mapToObj(i -> prefix + "food" + (char) ('a' + i / 26) + (char) ('a' + i % 26))
                .toList();
    }

    private static void checkCount(int limit, IntFunction<TestResponse> add) {
        IntStream.range(0, limit - 1).mapToObj(add).forEach(FeatureLimitsIT::assertAccepted);
        checkValue(limit, count -> add.apply(count - 1));
    }

    private static void checkValue(int limit, IntFunction<TestResponse> send) {
        assertAccepted(send.apply(limit));

        TestResponse refused = send.apply(limit + 1);
        assertThat(refused.status()).as(refused::body).isBetween(400, 429);
        assertThat(refused.string("message")).contains(String.format(Locale.ROOT, "%,d", limit));
    }

    private static void assertAccepted(TestResponse response) {
        assertThat(response.status()).as(response::body).isBetween(200, 204);
    }
}
