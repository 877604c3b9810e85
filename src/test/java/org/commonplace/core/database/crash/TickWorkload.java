package org.commonplace.core.database.crash;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonplace.testing.Site;

/** Ticks and unticks the items of a shopping list in turn. */
final class TickWorkload extends Workload {
    private final String list;
    private final List<Integer> items;

    /** Lacks the item whose request has no response. */
    private final Map<Integer, Boolean> ticked = new HashMap<>();

    TickWorkload(Site site) {
        super(site);
        list = member.api()
                .post("/api/v2/shopping-lists", Map.of("name", "Sample"))
                .expect(201)
                .header("Location");
        items = IntStream.range(0, 7)
                .mapToObj(i -> member.api()
                        .post(list + "/items", Map.of("text", "Item " + i))
                        .expect(201)
                        .id())
                .toList();
        items.forEach(id -> ticked.put(id, false));
    }

    @Override
    void write() {
        int id = items.get(acknowledged.get() % items.size());
        boolean wanted = !ticked.remove(id);
        member.api().put(list + "/items/" + id, Map.of("ticked", wanted)).expect(200);
        ticked.put(id, wanted);
        acknowledged.incrementAndGet();
    }

    @Override
    void check() {
        Map<Integer, Boolean> stored = new HashMap<>();
        member.api()
                .get(list)
                .expect(200)
                .json()
                .getJsonArray("items")
                .getValuesAs(JsonObject.class)
                .forEach(item -> stored.put(item.getInt("id"), item.getBoolean("ticked")));
        assertThat(stored).containsOnlyKeys(items).containsAllEntriesOf(ticked);
        ticked.putAll(stored);
    }
}
