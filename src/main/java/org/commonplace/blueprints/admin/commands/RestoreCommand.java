package org.commonplace.blueprints.admin.commands;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.backup.BackupSummary;
import org.commonplace.core.text.ByteSizeFormatter;
import org.commonplace.core.text.ExternalNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Put a backup in place of a site that has no entries. Its accounts are replaced too.")
public final class RestoreCommand extends ApiCommand {
    /** A chunk must be smaller than WildFly's default limit on the size of a request. */
    private static final int CHUNK_BYTES = 8 << 20;

    @Parameters(paramLabel = "FILE", description = "What 'backup' saved.")
    Path file = Path.of("");

    @Option(names = "--skip-unknown", description = "Leave out the tables of extensions that this site lacks.")
    boolean skipUnknown;

    static String summary(long members, long entries, long files) {
        return "%s, %s and %s"
                .formatted(
                        ExternalNames.count(members, "member"),
                        ExternalNames.count(entries, "entry"),
                        ExternalNames.count(files, "media file"));
    }

    @Override
    protected void run(SiteClient site, Terminal terminal) throws IOException {
        long size = Files.size(file);
        if (!Files.isRegularFile(file)) {
            throw new CommandFailedException(file + " is not a file");
        }
        terminal.progress("Checking the backup");
        BackupSummary.verify(file);
        String route = "admin/restores/" + site.post("admin/restores", Map.of()).getString("id");
        try (InputStream in = Files.newInputStream(file)) {
            for (long sent = 0; sent < size; sent += CHUNK_BYTES) {
                terminal.progress("Sent %s of %s".formatted(ByteSizeFormatter.of(sent), ByteSizeFormatter.of(size)));
                site.send(
                        "PUT",
                        route + "?offset=" + sent,
                        "application/zip",
                        BodyPublishers.ofByteArray(in.readNBytes(CHUNK_BYTES)));
            }
        }
        terminal.progress("The site is checking every row, and then restoring");
        JsonObject done = runRestore(site, route);
        done.getJsonArray("skipped")
                .getValuesAs(JsonString::getString)
                .forEach(table -> terminal.say("Left out the table " + table + "."));
        terminal.result(
                done,
                "Restored the backup of %s: %s."
                        .formatted(
                                done.getString("created_at"),
                                summary(done.getInt("members"), done.getInt("entries"), done.getInt("files"))));
    }

    private JsonObject runRestore(SiteClient site, String route) {
        try {
            return site.post(route + "/run?skip_unknown=" + skipUnknown, Map.of());
        } catch (CommandFailedException failure) {
            if (failure.status() == 0 || failure.status() > 500) {
                throw new CommandFailedException(
                        failure.getMessage() + ". The restore may have gone on: it is whole if the site has entries");
            }
            throw failure;
        }
    }
}
