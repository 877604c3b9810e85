package org.commonplace.core.imports;

import static org.commonplace.core.i18n.Message.msg;

import java.util.List;
import java.util.function.Consumer;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.TagNames;
import org.commonplace.core.text.Texts;

/** Fits an imported item's title and tags to this site's limits, and notes each change. */
@ExtensionApi
public final class ImportedFields {
    private static final int MADE_UP_TITLE_LENGTH = 60;

    private ImportedFields() {}

    /** An item without a title is called by the start of the fallback text. */
    public static String title(String given, String fallback, Limits limits, Consumer<Message> notes) {
        String title = Texts.oneLine(given);
        if (Texts.looksEmpty(title)) {
            title = Texts.looksEmpty(fallback)
                    ? "Untitled"
                    : Texts.excerpt(Texts.oneLine(fallback), Math.min(MADE_UP_TITLE_LENGTH, limits.titleLength() - 1));
            notes.accept(msg("It had no title, and is now called “{title}”", title));
        } else if (title.codePointCount(0, title.length()) > limits.titleLength()) {
            title = Texts.excerpt(title, limits.titleLength() - 1);
            notes.accept(msg("Its title was cut to {limit} characters", limits.titleLength()));
        }
        return title;
    }

    public static String description(String text, int limit, Consumer<Message> notes) {
        if (text.codePointCount(0, text.length()) <= limit) {
            return text;
        }
        notes.accept(msg("Its description was cut to {limit} characters", limit));
        return Texts.excerpt(text, limit - 1);
    }

    public static List<String> tags(List<String> names, Consumer<Message> notes) {
        List<String> wanted = names.stream()
                .map(TagNames::fromImportedName)
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .toList();
        List<String> kept = wanted.stream()
                .filter(TagNames::isValid)
                .limit(TagNames.MAX_TAGS)
                .toList();
        if (kept.size() < wanted.size()) {
            notes.accept(msg(
                    "Left out {count, plural, one {# tag} other {# tags}}: an entry has at most {limit}, of up to 64 characters",
                    wanted.size() - kept.size(),
                    TagNames.MAX_TAGS));
        }
        return kept;
    }
}
