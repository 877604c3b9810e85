package org.commonplace.blueprints.notifications;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.mail.Email;

/** The texts of a digest in its reader's language, for both the HTML and the plain version. */
public record DigestView(Locale language, String subject, List<Item> items, Action home, List<Action> footer) {
    public record Action(String label, String url) {}

    public record Item(Action heading, String byline, String summary, Optional<Thumbnail> thumbnail) {}

    /** The size is the one to show it at, in CSS pixels. */
    public record Thumbnail(Email.Picture picture, int width, int height) {}

    String toPlainText() {
        Stream<String> entries = items.stream()
                .map(item -> Stream.of(
                                item.heading().label(),
                                item.byline(),
                                item.summary(),
                                item.heading().url())
                        .filter(line -> !line.isEmpty())
                        .collect(joining("\n")));
        return Stream.concat(entries, Stream.of(lines(List.of(home)), "-- \n" + lines(footer)))
                .collect(joining("\n\n", subject + "\n\n", "\n"));
    }

    private static String lines(List<Action> actions) {
        return actions.stream()
                .map(action -> action.label() + "\n" + action.url())
                .collect(joining("\n"));
    }
}
