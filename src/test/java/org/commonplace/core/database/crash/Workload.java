package org.commonplace.core.database.crash;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;

/** Writes one kind of data until the server is killed, and remembers what was acknowledged. Writing and checking never overlap. */
abstract class Workload {
    final TestMember member;
    final AtomicInteger acknowledged = new AtomicInteger();

    Workload(Site site) {
        member = site.newMember();
    }

    abstract void write();

    /** Is called after each restart. A write that got no response may also be stored, but it must then be complete. */
    abstract void check();

    /** Is called after the last restart, and may wait for background jobs. */
    void checkFinally() {}

    /** Lists the author's items, and checks the total, because an entry without its blueprint's row would be counted but not listed. */
    static Map<Integer, JsonObject> all(TestMember author, String collection) {
        Map<Integer, JsonObject> items = new HashMap<>();
        JsonObject page;
        String next = "/api/v2/" + collection + "?per_page=100";
        do {
            page = author.api().get(next).expect(200).json();
            page.getJsonArray(collection)
                    .getValuesAs(JsonObject.class)
                    .forEach(item -> items.put(item.getInt("id"), item));
            next = page.getString("next", "");
        } while (!next.isEmpty());
        assertThat(items).hasSize(page.getInt("total"));
        items.values().removeIf(item -> !item.getString("author").equals(author.username()));
        return items;
    }

    byte[] file(JsonObject photo, String rendition) {
        return member.api()
                .get(photo.getJsonObject("urls").getString(rendition))
                .expect(200)
                .bytes();
    }
}
