package org.commonplace.blueprints.blog;

import static org.commonplace.core.i18n.Message.msg;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.blueprints.blog.model.PostChange;
import org.commonplace.core.Refusal;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Status;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.core.media.Upload;
import org.commonplace.core.text.TagNames;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.page.Form;
import org.jspecify.annotations.Nullable;

/**
 * The editor's fields, as typed.
 *
 * @param publishAt a time without an offset, in {@code zone}
 * @param version the version that the editor opened
 * @param action the button that was pressed
 * @param file pictures and videos to append to the text, sent by a browser without JavaScript
 */
public record PostForm(
        String title,
        String content,
        String tags,
        AudienceForm audience,
        String publishAt,
        String zone,
        String version,
        String action,
        List<Upload> file,
        List<Upload> attachment)
        implements Form {

    static PostForm blank(AudienceForm audience) {
        return new PostForm("", "", "", audience, "", "UTC", "", "", List.of(), List.of());
    }

    static PostForm of(MarkdownEntry post) {
        Entry entry = post.entry();
        Instant time = entry.publishedAt();
        return new PostForm(
                entry.title(),
                post.content(),
                String.join(", ", post.explicitTags()),
                AudienceForm.of(entry.audience()),
                time == null
                        ? ""
                        : LocalDateTime.ofInstant(time, ZoneOffset.UTC)
                                .truncatedTo(ChronoUnit.MINUTES)
                                .toString(),
                "UTC",
                String.valueOf(entry.version()),
                "",
                List.of(),
                List.of());
    }

    PostForm withParagraph(String paragraph) {
        String text = content.isBlank() ? paragraph : content.stripTrailing() + "\n\n" + paragraph;
        return new PostForm(title, text, tags, audience, publishAt, zone, version, action, List.of(), List.of());
    }

    boolean wantsPreview() {
        return action.equals("preview");
    }

    /** {@code current} is the post's publishing time before this change. */
    PostChange toChange(@Nullable Instant current, Instant now) {
        Instant time = publishAt.isBlank() ? null : parsePublishTime(current);
        Status status = time != null && time.isAfter(now) ? Status.SCHEDULED : Status.PUBLISHED;
        return new PostChange(
                Optional.of(title),
                Optional.of(content),
                Optional.of(TagNames.split(tags)),
                audience.toVisibility(),
                audience.toGroupIds(),
                Optional.of(action.equals("draft") ? Status.DRAFT : status),
                time);
    }

    /** Keeps the current time if the field is unchanged, because the field has no seconds and is ambiguous when daylight saving time ends. */
    private Instant parsePublishTime(@Nullable Instant current) {
        try {
            ZoneId zoneId = ZoneId.of(zone.isEmpty() ? "UTC" : zone);
            LocalDateTime typed = LocalDateTime.parse(publishAt.strip().replace(' ', 'T'));
            if (current != null
                    && LocalDateTime.ofInstant(current, zoneId)
                            .truncatedTo(ChronoUnit.MINUTES)
                            .equals(typed)) {
                return current;
            }
            return typed.atZone(zoneId).toInstant();
        } catch (DateTimeException e) {
            throw new Refusal.Invalid(
                    "publish_at", msg("The publishing time must look like 2030-05-01 09:00, in a known time zone"));
        }
    }

    List<Upload> uploads() {
        return Stream.concat(file.stream(), attachment.stream()).toList();
    }
}
