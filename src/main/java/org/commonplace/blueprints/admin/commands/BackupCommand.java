package org.commonplace.blueprints.admin.commands;

import jakarta.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.Disk;
import org.commonplace.core.backup.BackupFile;
import org.commonplace.core.backup.BackupSummary;
import org.commonplace.core.crypto.Age;
import org.commonplace.core.text.ByteSizeFormatter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Save the whole site as one zip, while it runs.")
public final class BackupCommand extends ApiCommand {
    @Parameters(
            paramLabel = "FILE",
            description = "Only its owner can read it. One that exists is replaced once the new one is whole.")
    Path file = Path.of("");

    @Option(names = "--encrypt", description = "Ask for a passphrase, and save the zip in the age format.")
    boolean encrypt;

    @Override
    protected void run(SiteClient site, Terminal terminal) throws IOException {
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (Files.isDirectory(file) || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new CommandFailedException(
                    file + " must be the name of a file, in a folder that this user can write to");
        }
        Optional<String> passphrase = encrypt ? Optional.of(newPassphrase(terminal)) : Optional.empty();
        Path tempFile = Files.createTempFile(folder, ".backup", ".part");
        tempFile.toFile().deleteOnExit();
        try (InputStream in = site.download("admin/backup");
                OutputStream saved = Files.newOutputStream(tempFile);
                OutputStream out =
                        passphrase.isPresent() ? Age.encryptWithPassphrase(saved, passphrase.get()) : saved) {
            long size = 0;
            for (byte[] chunk = readChunk(in); chunk.length > 0; chunk = readChunk(in)) {
                out.write(chunk);
                size += chunk.length;
                terminal.progress("Received " + ByteSizeFormatter.of(size));
            }
        }
        terminal.progress("Checking the backup");
        BackupSummary checked = new BackupFile(tempFile, passphrase).verify();
        Disk.flush(tempFile);
        Files.move(tempFile, file, StandardCopyOption.ATOMIC_MOVE);
        Disk.flush(folder);
        checked.missing().forEach(name -> terminal.warn("The site has lost " + name + ", so the backup lacks it too."));
        long bytes = Files.size(file);
        terminal.result(
                Json.createObjectBuilder()
                        .add("file", file.toString())
                        .add("bytes", bytes)
                        .add("members", checked.members())
                        .add("entries", checked.entries())
                        .add("files", checked.files())
                        .add("missing", Json.createArrayBuilder(checked.missing()))
                        .build(),
                "Saved %s (%s): %s."
                        .formatted(
                                file,
                                ByteSizeFormatter.of(bytes),
                                RestoreCommand.summary(checked.members(), checked.entries(), checked.files())));
    }

    private static String newPassphrase(Terminal terminal) throws IOException {
        String passphrase = terminal.passphrase(true);
        if (passphrase.codePoints().count() < Age.MIN_PASSPHRASE_LENGTH) {
            throw new CommandFailedException(
                    "The passphrase needs at least %d characters".formatted(Age.MIN_PASSPHRASE_LENGTH));
        }
        return passphrase;
    }

    private static byte[] readChunk(InputStream in) {
        try {
            return in.readNBytes(1 << 20);
        } catch (IOException e) {
            throw new CommandFailedException("The site broke off the backup, so none was saved. Its log may say why");
        }
    }
}
