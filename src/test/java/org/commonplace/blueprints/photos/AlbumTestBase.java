package org.commonplace.blueprints.photos;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;

/** Base class for tests of albums, with a new owner and a second member for each test. */
abstract class AlbumTestBase extends SiteTest {
    static final byte[] SMALL = SampleImages.jpeg(8, 8);

    TestMember owner;
    TestMember sibling;

    @BeforeEach
    void join() {
        owner = site.newMember();
        sibling = site.newMember();
    }

    TestResponse album(Map<String, ?> fields) {
        Map<String, Object> all = new HashMap<>(Map.of("title", Site.unique("Album ")));
        all.putAll(fields);
        return owner.api().post("/api/v2/albums", all).expect(201);
    }

    TestResponse add(TestMember member, TestResponse album) {
        return add(member, album, "");
    }

    TestResponse add(TestMember member, TestResponse album, String visibility) {
        return member.uploadPhoto(SMALL, Map.of("album_id", String.valueOf(album.id()), "visibility", visibility))
                .expect(201);
    }

    /** Returns the photo's visibility as its author reads it now. */
    String visibilityOf(TestResponse photo) {
        return (photo.string("author").equals(owner.username()) ? owner : sibling)
                .api()
                .get(photo.header("Location"))
                .expect(200)
                .string("visibility");
    }

    static List<Integer> ids(TestResponse list, String name) {
        return list.expect(200)
                .json()
                .getJsonArray(name)
                .getValuesAs(item -> item.asJsonObject().getInt("id"));
    }

    static byte[] taken(String time, String offset) {
        return SampleMetadata.withSegment(
                SMALL,
                0xE1,
                SampleMetadata.join(SampleMetadata.ascii("Exif\0\0"), SampleMetadata.exif(1, time, offset)));
    }
}
