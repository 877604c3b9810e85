package org.commonplace.core.database.crash;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonplace.testing.Await;
import org.commonplace.testing.SampleVideos;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestResponse;

/** Uploads the next video when the last is converted, so that a conversion is nearly always running. */
final class VideoWorkload extends Workload {
    private final byte[] clip = SampleVideos.phone();
    private final Set<Integer> videos = new HashSet<>();

    VideoWorkload(Site site) {
        super(site);
    }

    @Override
    void write() {
        int id = member.uploadPhoto(clip, Map.of()).expect(201).id();
        videos.add(id);
        acknowledged.incrementAndGet();
        awaitConversion(id);
    }

    @Override
    void check() {
        assertThat(all(member, "photos").keySet()).containsAll(videos);
    }

    @Override
    void checkFinally() {
        all(member, "photos").keySet().forEach(id -> {
            JsonObject video = awaitConversion(id);
            assertThat(Arrays.equals(file(video, "original"), clip)).isTrue();
            assertThat(SampleVideos.describe(file(video, "video"))).contains("codec_name=h264", "nb_frames=40");
        });
    }

    private JsonObject awaitConversion(int id) {
        String address = "/api/v2/photos/" + id;
        Await.until(
                "the video is converted",
                () -> List.of("ready", "failed")
                        .contains(member.api().get(address).string("state")));
        TestResponse video = member.api().get(address);
        assertThat(video.string("state")).as(video.body()).isEqualTo("ready");
        return video.json();
    }
}
