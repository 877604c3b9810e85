package org.commonplace.core.group;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import java.util.List;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.Texts;

/** Converts lists of group ids to and from text. */
public final class GroupIds {
    private GroupIds() {}

    /** Parses the values of a form field, each of which may hold several ids with commas between them. */
    public static List<Long> parse(List<String> values) {
        List<String> ids = values.stream()
                .flatMap(value -> Stream.of(value.split(",", -1)))
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .toList();
        if (!ids.stream().allMatch(id -> Texts.number(id).isPresent())) {
            throw new Refusal.Invalid("group_ids", msg("group_ids must be whole numbers, with commas between them"));
        }
        return ids.stream().map(Long::valueOf).toList();
    }

    public static List<Long> parse(String line) {
        return line.isEmpty() ? List.of() : parse(List.of(line));
    }

    public static String format(List<Long> ids) {
        return ids.stream().map(String::valueOf).collect(joining(","));
    }
}
