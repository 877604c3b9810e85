package org.commonplace.cli.client;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import jakarta.json.Json;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.ExternalNames;

/** Collects the result of each item of a batch. A failed item does not stop the others, but makes the command fail. */
public final class BatchReport {
    private final Terminal terminal;
    private final JsonArrayBuilder successes = Json.createArrayBuilder();
    private final List<JsonObject> skipped = new ArrayList<>();
    private final List<JsonObject> failed = new ArrayList<>();
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final Map<String, Long> audiences = new LinkedHashMap<>();
    private final List<Long> importIds = new ArrayList<>();
    private boolean isDryRun;

    public interface Step {
        void run() throws IOException;
    }

    public BatchReport(Terminal terminal) {
        this.terminal = terminal;
    }

    public void attempt(String item, Step step) {
        try {
            step.run();
        } catch (CommandFailedException failure) {
            if (!failure.isItemFailure()) {
                throw failure;
            }
            fail(item, String.valueOf(failure.getMessage()));
        } catch (Refusal refusal) {
            fail(item, String.valueOf(refusal.getMessage()));
        } catch (IOException e) {
            fail(item, Disk.describe(e));
        }
    }

    /** Records a successful item, which the summary counts under the noun. The notes say what was changed or left out. */
    public void succeeded(String noun, String item, JsonObject created, Collection<String> notes) {
        count(noun, 1);
        taken(item, created, notes);
    }

    /** Like {@link #succeeded}, for an item that is counted separately. */
    void taken(String item, JsonObject created, Collection<String> notes) {
        Optional.ofNullable(created.getString("visibility", null))
                .ifPresent(audience ->
                        audiences.merge(created.getBoolean("draft", false) ? "draft" : audience, 1L, Long::sum));
        successes.add(Json.createObjectBuilder()
                .add("item", item)
                .add("id", created.get("id"))
                .add("url", created.get("url"))
                .add("notes", Json.createArrayBuilder(notes)));
        terminal.say(item + ": " + created.getString("url", "deleted since"));
        notes.forEach(note -> terminal.say("  " + note));
    }

    /** Records what a dry run would have done. */
    public void preview(String outcome) {
        preview(outcome, List.of());
    }

    void preview(String outcome, List<String> notes) {
        successes.add(Json.createObjectBuilder().add("item", outcome).add("notes", Json.createArrayBuilder(notes)));
        terminal.say(outcome);
        notes.forEach(note -> terminal.say("  " + note));
    }

    /** Counts what a dry run would have taken. */
    public void expect(String noun, long more, String audience) {
        isDryRun = true;
        count(noun, more);
        audiences.merge(audience, more, Long::sum);
    }

    void addImportId(long id) {
        importIds.add(id);
    }

    public void count(String noun, long more) {
        if (more > 0) {
            counts.merge(noun, more, Long::sum);
        }
    }

    /** Records an item that was left out on purpose. */
    public void skip(String item, String reason) {
        skipped.add(withReason(item, reason));
    }

    public void fail(String item, String reason) {
        failed.add(withReason(item, reason));
    }

    public void finish() {
        JsonObjectBuilder totals = Json.createObjectBuilder();
        counts.forEach((noun, count) -> totals.add(noun + "s", count));
        List<String> lines = new ArrayList<>();
        skipped.stream()
                .collect(groupingBy(
                        item -> item.getString("reason"),
                        LinkedHashMap::new,
                        Collectors.mapping(item -> item.getString("item"), Collectors.toList())))
                .forEach((reason, items) -> lines.add("Skipped %d: %s (%s%s)"
                        .formatted(
                                items.size(),
                                reason,
                                items.stream().limit(3).collect(joining(", ")),
                                items.size() > 3 ? ", …" : "")));
        if (failed.size() > 1) {
            failed.forEach(item -> lines.add("Failed: " + describe(item)));
        }
        if (!audiences.isEmpty()) {
            lines.add(audiences.entrySet().stream()
                    .map(count -> count.getValue() + " " + count.getKey())
                    .collect(joining(", ", "Visibility: ", ".")));
        }
        importIds.forEach(id -> lines.add("To undo it, run: commonplace imports undo " + id));
        if (!counts.isEmpty() || failed.isEmpty()) {
            lines.add((isDryRun ? "Would take " : "Took ")
                    + (counts.isEmpty()
                            ? "nothing new"
                            : counts.entrySet().stream()
                                    .map(count -> ExternalNames.count(count.getValue(), count.getKey()))
                                    .collect(joining(", ")))
                    + ".");
        }
        terminal.result(
                Json.createObjectBuilder()
                        .add("counts", totals)
                        .add("visibility", Json.createObjectBuilder(Map.<String, Object>copyOf(audiences)))
                        .add("imports", Json.createArrayBuilder(importIds))
                        .add("taken", successes)
                        .add("skipped", Json.createArrayBuilder(skipped))
                        .add("failed", Json.createArrayBuilder(failed))
                        .build(),
                lines.toArray(String[]::new));
        if (!failed.isEmpty()) {
            throw new CommandFailedException(
                    (failed.size() == 1 ? "Failed: " : failed.size() + " items failed. The first was ")
                            + describe(failed.get(0)));
        }
    }

    private static JsonObject withReason(String item, String reason) {
        return Json.createObjectBuilder()
                .add("item", item)
                .add("reason", reason)
                .build();
    }

    private static String describe(JsonObject item) {
        return item.getString("item") + ": " + item.getString("reason");
    }
}
