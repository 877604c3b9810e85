package org.commonplace.blueprints.snippets.file;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.github.difflib.UnifiedDiffUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.core.text.BoundedDiff;
import org.jspecify.annotations.Nullable;

/**
 * Describes how one file differs from the previous revision.
 *
 * @param oldName null for a new file
 * @param newName null for a removed file
 * @param diff the hunks in unified format; empty if only the name, language or encoding changed, and null if the files are too
 *     large to compare
 */
public record FileDiff(
        @Nullable String oldName,
        @Nullable String newName,
        @Nullable String diff) {
    private static final int CONTEXT_LINES = 3;

    /** The time for a diff grows with the number of lines. */
    private static final int MAX_LINES = 200_000;

    /** Pairs files by name, and then by content to detect renames. Unchanged files are omitted. */
    public static List<FileDiff> between(List<SnippetFile> before, List<SnippetFile> after) {
        Set<String> names = after.stream().map(SnippetFile::name).collect(toSet());
        List<SnippetFile> unpaired = new ArrayList<>(before);
        List<FileDiff> diffs = new ArrayList<>();
        long lines = 0;
        for (SnippetFile file : after) {
            Optional<SnippetFile> old = unpaired.stream()
                    .filter(each -> each.name().equals(file.name()))
                    .findFirst()
                    .or(() -> unpaired.stream()
                            .filter(each ->
                                    !names.contains(each.name()) && each.text().equals(file.text()))
                            .findFirst());
            old.ifPresent(unpaired::remove);
            if (!old.equals(Optional.of(file))) {
                String from = old.map(each -> each.text().content()).orElse("");
                String to = file.text().content();
                lines += from.lines().count() + to.lines().count();
                diffs.add(new FileDiff(
                        old.map(SnippetFile::name).orElse(null),
                        file.name(),
                        lines > MAX_LINES ? null : hunks(from, to)));
            }
        }
        for (SnippetFile removed : unpaired) {
            String from = removed.text().content();
            lines += from.lines().count();
            diffs.add(new FileDiff(removed.name(), null, lines > MAX_LINES ? null : hunks(from, "")));
        }
        return diffs;
    }

    private static String hunks(String before, String after) {
        List<String> from = lines(before);
        List<String> to = lines(after);
        if (from.isEmpty() || to.isEmpty()) {
            return replacement(from, to);
        }
        return BoundedDiff.of(from, to)
                .map(patch -> UnifiedDiffUtils.generateUnifiedDiff("", "", from, patch, CONTEXT_LINES).stream()
                        .skip(2)
                        .map(line -> line + "\n")
                        .collect(joining()))
                .orElseGet(() -> replacement(from, to));
    }

    private static String replacement(List<String> from, List<String> to) {
        String header = "@@ -%s,%s +%s,%s @@\n"
                .formatted(Math.min(1, from.size()), from.size(), Math.min(1, to.size()), to.size());
        return from.equals(to)
                ? ""
                : Stream.concat(
                                from.stream().map(line -> "-" + line),
                                to.stream().map(line -> "+" + line))
                        .collect(joining("\n", header, "\n"));
    }

    /** Keeps each CR and marks a last line that has no newline, so that changes to line endings appear in the diff. */
    private static List<String> lines(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        String last = lines.remove(lines.size() - 1);
        if (!last.isEmpty()) {
            lines.add(last + "\n\\ No newline at end of file");
        }
        return lines;
    }
}
