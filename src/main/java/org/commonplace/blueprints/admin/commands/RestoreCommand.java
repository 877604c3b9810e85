package org.commonplace.blueprints.admin.commands;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.backup.BackupSource;
import org.commonplace.core.text.ExternalNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "restore",
        description = "Put a backup in place of a site that has no entries. Its accounts are replaced too.")
public final class RestoreCommand extends ApiCommand {
    @Parameters(paramLabel = "FILE", description = "What 'backup' saved, or the folder of a scheduled backup.")
    Path file = Path.of("");

    @Option(names = "--skip-unknown", description = "Leave out the tables of extensions that this site lacks.")
    boolean skipUnknown;

    @Option(names = "--skip-damaged", description = "Leave out the media files of a scheduled backup that are damaged.")
    boolean skipDamaged;

    static String summary(long members, long entries, long files) {
        return "%s, %s and %s"
                .formatted(
                        ExternalNames.count(members, "member"),
                        ExternalNames.count(entries, "entry"),
                        ExternalNames.count(files, "media file"));
    }

    @Override
    protected void run(SiteClient site, Terminal terminal) throws IOException {
        BackupSource backup = BackupOpener.open(file, terminal);
        List<String> damaged = backup.verify().damaged();
        if (!damaged.isEmpty() && !skipDamaged) {
            throw new CommandFailedException(
                    "The backup has %s, such as %s. Nothing was changed. --skip-damaged restores the rest"
                            .formatted(
                                    ExternalNames.count(damaged.size(), "damaged or missing media file"),
                                    damaged.get(0)));
        }
        damaged.forEach(name -> terminal.warn("Left out " + name + "."));
        String route = "admin/restores/" + site.post("admin/restores", Map.of()).getString("id");
        RestoreUpload upload = new RestoreUpload(site, route, terminal);
        backup.writeZip(upload);
        upload.close();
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
