package org.commonplace.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.commonplace.core.Refusal;
import org.commonplace.core.fetch.GuardedHttpClient;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.text.Texts;
import org.commonplace.kit.UrlPaths;
import org.commonplace.testing.FuzzText;
import org.commonplace.web.request.MultipartPartName;
import org.commonplace.web.request.UrlEncodedParser;

class HeaderPropertiesTest {
    @Property(seed = "1")
    void aFilesNameComesBackFromEitherSpelling(@ForAll Random dice) {
        String name = FuzzText.of(dice, "a . ; = \" ' %20 name= filename=").replaceAll("\\p{Cc}", "");
        Assume.that(name.length() <= 255);
        String start = "form-data; name=\"file\"; ";

        assertThat(MultipartPartName.of(start + "filename=\"" + name.replace("\"", "%22") + "\""))
                .isEqualTo(new MultipartPartName("file", Optional.of(name)));
        assertThat(MultipartPartName.of(start + "filename*=UTF-8''" + UrlPaths.encode(name))
                        .file())
                .contains(name);
    }

    @Property(seed = "2")
    void noHeaderGivesAFileNameWithAFolderOrAControl(@ForAll Random dice) {
        String header = "form-data; filename" + FuzzText.of(dice, "= *= \" \\ / .. ; %2F %5C %0A %00 % UTF-8'' a");

        FuzzText.unlessRejected(Refusal.Malformed.class, () -> MultipartPartName.of(header))
                .flatMap(MultipartPartName::file)
                .ifPresent(name -> assertThat(name).doesNotContainPattern("[/\\\\\\p{Cc}]"));
    }

    @Property(seed = "3")
    void anyQueryIsStorableOrRefused(@ForAll Random dice) {
        String query = FuzzText.of(dice, "a = & % %0 %00 %C3 %A9 %ED%A0%80 %F0%9F +");

        FuzzText.unlessRejected(Refusal.Malformed.class, () -> UrlEncodedParser.parse(query, Message.lookUp("It")))
                .ifPresent(fields -> assertThat(fields.toString()).matches(Texts::isStorable));
    }

    @Property(seed = "4")
    void aCursorComesBackFromItsText(
            @ForAll @LongRange(min = -11_676_096_000_000L, max = 253_402_300_800_000L) long time,
            @ForAll @LongRange(max = 1L << 59) long id) {
        assertThat(Cursor.parse(new Cursor(time, id).toString())).contains(new Cursor(time, id));
    }

    @Property(seed = "5")
    void anAddressToFetchIsHttpOrRefused(@ForAll Random dice) {
        String typed = FuzzText.of(dice, "http:// https:// file: // example.org . : @ [ ] ::1 / ? # % \\");

        FuzzText.unlessRejected(Refusal.Invalid.class, () -> GuardedHttpClient.parse(typed))
                .ifPresent(address -> {
                    assertThat(address.getScheme()).isIn("http", "https");
                    assertThat(address.getRawUserInfo()).isNull();
                });
    }
}
