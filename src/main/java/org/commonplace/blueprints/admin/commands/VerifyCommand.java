package org.commonplace.blueprints.admin.commands;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.backup.BackupSummary;
import org.commonplace.core.text.ExternalNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Check a backup, or the running site's media files against its database.")
public final class VerifyCommand extends ApiCommand {
    private static final int PREFIXES = 256;

    @Parameters(
            paramLabel = "BACKUP",
            arity = "0..1",
            description = "What 'backup' saved, or the folder of a scheduled backup. Without it, the site is checked.")
    @Nullable
    Path backup;

    @Override
    protected boolean runOffline(Terminal terminal) throws IOException {
        if (backup == null) {
            return false;
        }
        BackupSummary checked = BackupOpener.open(backup, terminal).verify();
        checked.missing().forEach(name -> terminal.say("The site had lost " + name + " when the backup was made."));
        checked.damaged().forEach(name -> terminal.say("Damaged or missing: " + name));
        terminal.result(
                Json.createObjectBuilder()
                        .add("members", checked.members())
                        .add("entries", checked.entries())
                        .add("files", checked.files())
                        .add("missing", Json.createArrayBuilder(checked.missing()))
                        .add("damaged", Json.createArrayBuilder(checked.damaged()))
                        .build(),
                "Checked the backup: " + RestoreCommand.summary(checked.members(), checked.entries(), checked.files())
                        + ".");
        failIfAny(
                checked.damaged().size(),
                "Delete the damaged ones, and the next backup copies them again from the site");
        return true;
    }

    @Override
    protected void run(SiteClient site, Terminal terminal) {
        long files = 0;
        List<JsonObject> findings = new ArrayList<>();
        for (int prefix = 0; prefix < PREFIXES; prefix++) {
            terminal.progress("Checked " + ExternalNames.count(files, "media file"));
            JsonObject part =
                    site.get("admin/media-check?prefix=" + HexFormat.of().toHexDigits((byte) prefix));
            files += part.getInt("files");
            findings.addAll(part.getJsonArray("findings").getValuesAs(JsonObject.class));
        }
        findings.forEach(finding ->
                terminal.say(ExternalNames.label(finding.getString("fault")) + ": " + finding.getString("path")));
        terminal.result(
                Json.createObjectBuilder()
                        .add("files", files)
                        .add("findings", Json.createArrayBuilder(findings))
                        .build(),
                "Checked " + ExternalNames.count(files, "media file") + ".");
        failIfAny(
                findings.stream()
                        .filter(finding -> !finding.getString("fault").equals("unused"))
                        .count(),
                "Copy them back from a backup");
    }

    private static void failIfAny(long damaged, String advice) {
        if (damaged > 0) {
            throw new CommandFailedException(
                    "Found %s. %s".formatted(ExternalNames.count(damaged, "damaged or missing media file"), advice));
        }
    }
}
