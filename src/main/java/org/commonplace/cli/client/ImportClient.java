package org.commonplace.cli.client;

import static java.util.stream.Collectors.joining;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonplace.core.text.ExternalNames;

/** Has the site import an export, waits for it, and passes its report on. If the command is stopped, the import goes on. */
public final class ImportClient {
    private static final Set<String> ACTIVE_STATES = Set.of("reading", "running", "undoing");
    private static final long MAX_PAUSE_MILLIS = 1_000;

    private final SiteClient site;
    private final Terminal terminal;
    private final ImportFlags flags;

    public ImportClient(SiteClient site, Terminal terminal, ImportFlags flags) {
        this.site = site;
        this.terminal = terminal;
        this.flags = flags;
    }

    /** Imports the parts of one export, and prints the report. The options are further fields of {@code POST /imports}. */
    public void run(List<Path> paths, List<String> formats, Map<String, ?> options) throws IOException {
        BatchReport report = new BatchReport(terminal);
        addTo(report, paths, formats, options);
        report.finish();
    }

    public void addTo(BatchReport report, List<Path> paths, List<String> formats, Map<String, ?> options)
            throws IOException {
        Map<String, Object> fields = new HashMap<>(options);
        fields.put("formats", formats);
        fields.put("author", flags.publishing().verifiedMember(site));
        fields.put("visibility", flags.publishing().visibility());
        fields.put("start", !flags.isDryRun());
        JsonObject ended = await(site, terminal, new ExportUploader(site, terminal).upload(paths, uploads -> {
                    fields.put("uploads", uploads);
                    return site.post("imports", fields);
                }));
        String route = "imports/" + ended.get("id");
        String state = ended.getString("state");
        site.forEach(route + "/items", "items", item -> addItem(report, item));
        ended.getJsonArray("counts")
                .getValuesAs(JsonObject.class)
                .forEach(count -> report.count(count.getString("noun"), count.getInt("count")));
        ended.getJsonArray("preview")
                .getValuesAs(JsonObject.class)
                .forEach(count -> report.expect(count.getString("noun"), count.getInt("count"), audience(count)));
        if (ended.getJsonArray("counts").isEmpty()) {
            site.delete(route);
        } else {
            report.addImportId(ended.getInt("id"));
        }
        if (!Set.of("ready", "done").contains(state)) {
            String reason = state.equals("paused")
                    ? "The server's disk is full. Make room and run the command again: nothing is imported twice"
                    : ended.getString("message", "The import was undone");
            report.fail(paths.stream().map(Path::toString).collect(joining(", ")), reason);
        }
    }

    /** Returns the import's state once no job is working on it. */
    public static JsonObject await(SiteClient site, Terminal terminal, JsonObject started) {
        JsonObject status = started;
        for (long pause = 100;
                ACTIVE_STATES.contains(status.getString("state"));
                pause = Math.min(MAX_PAUSE_MILLIS, pause + 20)) {
            terminal.progress(
                    status.getString("state").equals("running")
                            ? "Importing %s of %s".formatted(status.get("done"), status.get("total"))
                            : ExternalNames.label(status.getString("state")));
            try {
                Thread.sleep(pause);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CommandFailedException("Stopped waiting. The site goes on with the import");
            }
            status = site.get("imports/" + status.get("id"));
        }
        return status;
    }

    private static void addItem(BatchReport report, JsonObject item) {
        String label = item.getString("item");
        List<String> notes = item.getJsonArray("notes").getValuesAs(JsonString::getString);
        switch (item.getString("outcome")) {
            case "taken" -> report.taken(label, item, notes);
            case "planned" -> report.preview(label + ": " + audience(item), notes);
            case "skipped" -> report.skip(label, String.join(" ", notes));
            default -> report.fail(label, String.join(" ", notes));
        }
    }

    private static String audience(JsonObject item) {
        return item.getBoolean("draft") ? "draft" : item.getString("visibility");
    }
}
