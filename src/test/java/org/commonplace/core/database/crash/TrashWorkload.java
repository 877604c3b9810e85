package org.commonplace.core.database.crash;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.commonplace.testing.Site;

/** Deletes photos, and then in turn leaves them in the bin, restores them or deletes them for good. */
final class TrashWorkload extends Workload {
    private enum Place {
        SITE,
        TRASH,
        NOWHERE
    }

    /** A photo may be in either of two places while its request has no response. */
    private final Map<Integer, Set<Place>> possible = new HashMap<>();

    TrashWorkload(Site site) {
        super(site);
    }

    @Override
    void write() {
        int id = member.uploadPhoto(PhotoWorkload.PICTURE, Map.of()).expect(201).id();
        possible.put(id, EnumSet.of(Place.SITE));
        move(id, Place.TRASH, () -> member.api().delete("/api/v2/photos/" + id).expect(204));
        if (possible.size() % 3 == 1) {
            restore(id);
        } else if (possible.size() % 3 == 2) {
            move(
                    id,
                    Place.NOWHERE,
                    () -> member.api().delete("/api/v2/trash/" + id).expect(204));
        }
    }

    private void restore(int id) {
        move(
                id,
                Place.SITE,
                () -> member.api()
                        .send("POST", "/api/v2/trash/" + id + "/restore")
                        .expect(200));
    }

    private void move(int id, Place place, Runnable request) {
        possible.get(id).add(place);
        request.run();
        possible.put(id, EnumSet.of(place));
        acknowledged.incrementAndGet();
    }

    @Override
    void check() {
        Set<Integer> onSite = all(member, "photos").keySet();
        Set<Integer> inTrash = trash();
        assertThat(onSite).noneMatch(inTrash::contains);
        possible.replaceAll((id, places) -> {
            Place found = onSite.contains(id) ? Place.SITE : inTrash.contains(id) ? Place.TRASH : Place.NOWHERE;
            assertThat(found).as("photo " + id).isIn(places);
            return EnumSet.of(found);
        });
    }

    @Override
    void checkFinally() {
        trash().forEach(id ->
                member.api().send("POST", "/api/v2/trash/" + id + "/restore").expect(200));
        assertThat(all(member, "photos").values())
                .isNotEmpty()
                .allMatch(photo -> Arrays.equals(file(photo, "original"), PhotoWorkload.PICTURE));
    }

    private Set<Integer> trash() {
        Set<Integer> ids = new HashSet<>();
        String next = "/api/v2/trash?per_page=100";
        while (!next.isEmpty()) {
            JsonObject page = member.api().get(next).expect(200).json();
            page.getJsonArray("entries").getValuesAs(JsonObject.class).forEach(entry -> ids.add(entry.getInt("id")));
            next = page.getString("next", "");
        }
        return ids;
    }
}
