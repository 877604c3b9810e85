package org.commonplace.core.database.crash;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.Site;

final class PhotoWorkload extends Workload {
    static final byte[] PICTURE = SampleImages.noise(200);

    private final Set<Integer> photos = new HashSet<>();
    private final Set<Integer> checked = new HashSet<>();

    PhotoWorkload(Site site) {
        super(site);
    }

    @Override
    void write() {
        photos.add(member.uploadPhoto(PICTURE, Map.of()).expect(201).id());
        acknowledged.incrementAndGet();
    }

    @Override
    void check() {
        Map<Integer, JsonObject> stored = all(member, "photos");
        assertThat(stored.keySet()).containsAll(photos);
        stored.values().stream()
                .filter(photo -> checked.add(photo.getInt("id")))
                .forEach(photo -> {
                    assertThat(Arrays.equals(file(photo, "original"), PICTURE)).isTrue();
                    Stream.of("display", "thumbnail")
                            .forEach(size -> assertThat(SampleImages.decode(file(photo, size))
                                            .getWidth())
                                    .isEqualTo(200));
                });
    }

    @Override
    void checkFinally() {
        checked.clear();
        check();
    }
}
