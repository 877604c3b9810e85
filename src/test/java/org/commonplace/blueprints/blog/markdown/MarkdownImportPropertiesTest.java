package org.commonplace.blueprints.blog.markdown;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.Texts;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.Mutations;

class MarkdownImportPropertiesTest {
    private static final ImportFormats PLAIN = new ImportFormats(Optional.empty(), ZoneOffset.UTC, Optional.empty());

    @Property(seed = "1")
    void eachSpellingOfATimeGivesThatTime(
            @ForAll @LongRange(max = 68_000_000) long minutes, @ForAll @IntRange(min = -47, max = 47) int quarters) {
        OffsetDateTime time = Instant.ofEpochSecond(minutes * 60).atOffset(ZoneOffset.ofTotalSeconds(quarters * 900));

        assertThat(List.of(
                        "uuuu-MM-dd'T'HH:mm:ssXXX",
                        "uuuu-MM-dd HH:mm:ss Z",
                        "EEE, d MMM uuuu HH:mm:ss Z",
                        "MMMM d, uuuu h:mm a XXX",
                        "d.M.uuuu H:mm XX"))
                .allSatisfy(pattern -> assertThat(PLAIN.parseTime(
                                "date", time.format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH))))
                        .isEqualTo(time.toInstant()));
    }

    @Property(seed = "2", tries = 1000)
    void anyDateIsReadOrRefused(@ForAll Random dice) {
        String date = List.of("", "2024-05-31", "31/12/2024 9:00").get(dice.nextInt(3))
                + FuzzText.of(dice, "- / . : + T Z UTC pm May 13 61");

        FuzzText.unlessRejected(Refusal.Invalid.class, () -> PLAIN.parseTime("date", date))
                .ifPresent(time -> assertThat(time).isAfter(Instant.parse("0000-01-01T00:00:00Z")));
    }

    @Property(seed = "3", tries = 2000)
    void anyFrontMatterIsRefusedOrLeavesTheTextWhole(@ForAll Random dice) {
        String fence = dice.nextBoolean() ? "---\n" : "+++\n";
        String head = FuzzText.of(dice, "title tags : = [ ] { } \" ' , - &a *a !!int | > ? # . \\ 2024-13-01");

        FuzzText.unlessRejected(Refusal.Invalid.class, () -> FrontMatter.of(fence + head + "\n" + fence + "The text"))
                .ifPresent(read -> {
                    assertThat(read.body()).endsWith("The text");
                    assertThat(read.list("tags")).doesNotContainNull();
                });
    }

    @Property(seed = "4", tries = 1000)
    void noTemplateTagSwallowsTheTextAfterIt(@ForAll Random dice) {
        String tags = FuzzText.of(
                dice, "{% %} {{ }} {{< >}} raw endraw highlight endhighlight figure src= link youtube \" | ` $1 \\");

        assertThat(new TemplateTagConverter(target -> target, name -> Optional.empty(), new HashSet<>())
                        .expand(tags + "\n\nThe text"))
                .endsWith("The text");
    }

    @Property(seed = "5")
    void aTextIsTheSameInEachUnicodeEncodingAndWithEitherLineEnd(@ForAll Random dice) {
        String text = "Text " + FuzzText.of(dice, "a ß € #");

        assertThat(List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE))
                .allSatisfy(charset -> assertThat(PLAIN.decode(
                                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(charset), new ArrayList<>()))
                        .isEqualTo(text));
    }

    @Property(seed = "6")
    void anyEmbeddedHtmlGivesStorableText(@ForAll Random dice) {
        String html = "<iframe src=\"https://example.org/&#xD83D;\"></iframe> <img src='a.jpg' alt='&#xD83D;'>";
        EmbeddedHtmlConverter converter =
                new EmbeddedHtmlConverter(Mutations.ofText(dice, html, "< > \" ' <!-- --> ` <svg>"), new HashSet<>());

        assertThat(List.of(converter.convert(), converter.withLinksForImages(Map.of("a.jpg", "Picture"))))
                .allMatch(Texts::isStorable);
    }

    @Example
    void aHeadMayBeEmpty() {
        assertThat(List.of("", "# A comment\n", "title:\n"))
                .allSatisfy(head -> assertThat(FrontMatter.of("---\n" + head + "---\nText"))
                        .isEqualTo(new FrontMatter(Map.of(), "Text", true)));
    }
}
