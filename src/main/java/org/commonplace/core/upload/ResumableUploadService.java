package org.commonplace.core.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.commonplace.core.Disk;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.media.Upload;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.DiskSpaceGuard;
import org.commonplace.core.text.ByteSizeFormatter;
import org.commonplace.core.text.Texts;

/**
 * Receives a file in parts, so that an upload can continue after a lost connection, on any node. An upload is a temporary folder with
 * its description and the bytes so far. The cleanup job deletes it after a day without a change.
 */
@ApplicationScoped
public class ResumableUploadService {
    /** The size of the parts that the pages and the commands send. A stock WildFly refuses a request of over 10 MB. */
    public static final int PART_BYTES = 4 << 20;

    private static final int MAX_UNFINISHED = 100;

    @Inject
    MediaFolder folder;

    @Inject
    MediaIntake intake;

    @Inject
    DiskSpaceGuard diskSpace;

    @Inject
    Limits limits;

    /** {@code offset} is the number of bytes that have arrived, and so where the next part starts. */
    public record Progress(String uuid, String name, long size, long offset) {}

    public Progress start(User owner, String name, long size) {
        long limit = MediaCategory.ALL.stream()
                .mapToLong(category -> category.maxBytes(limits))
                .max()
                .orElseThrow();
        return start(owner, name, size, limit, total -> intake.checkQuota(owner, total));
    }

    /** Starts the upload of an export. It is deleted after its import, so it does not count towards the quota, but cannot be larger than that. */
    public Progress startExport(User owner, String name, long size) {
        long limit = limits.quotaBytes() == 0 || owner.isAdmin()
                ? limits.importBytes()
                : Math.min(limits.importBytes(), limits.quotaBytes());
        return start(owner, name, size, limit, total -> {
            if (total > limit) {
                throw new Refusal.TooLarge(
                        "size",
                        msg(
                                "Your unfinished uploads together cannot be larger than {size}",
                                ByteSizeFormatter.message(limit)));
            }
            diskSpace.requireFreeSpace(size);
        });
    }

    /** {@code checkTotal} gets the size of this upload and the member's other unfinished ones together. */
    private Progress start(User owner, String name, long size, long limit, LongConsumer checkTotal) {
        new Problems()
                .check(size > 0, "size", msg("The file is empty"))
                .check(name.getBytes(UTF_8).length <= 255, "name", msg("A file's name cannot be longer than 255 bytes"))
                .refuseIfAny();
        if (size > limit) {
            throw new Refusal.TooLarge(
                    "size", msg("A file cannot be larger than {size}", ByteSizeFormatter.message(limit)));
        }
        List<Path> unfinished = folder.temporaryPaths(prefix(owner)).stream()
                .map(ResumableUploadService::data)
                .filter(Files::exists)
                .toList();
        if (unfinished.size() >= MAX_UNFINISHED) {
            throw new Refusal.Throttled(
                    msg("You cannot have more than {limit} unfinished uploads", MAX_UNFINISHED), Duration.ofHours(1));
        }
        checkTotal.accept(size
                + unfinished.stream().mapToLong(file -> file.toFile().length()).sum());
        diskSpace.requireFreeSpace();
        String uuid = UUID.randomUUID().toString();
        Disk.call(() -> {
            Path upload = Files.createDirectory(folder.temporaryPath(prefix(owner) + uuid));
            Files.createFile(data(upload));
            return Files.writeString(
                    upload.resolve("description"),
                    size + "\n" + Texts.printable(Texts.oneLine(name)).replaceFirst(".*[/\\\\]", ""));
        });
        return progress(owner, uuid);
    }

    public Progress progress(User owner, String uuid) {
        Path upload = find(owner, uuid);
        String[] description =
                Disk.call(() -> Files.readString(upload.resolve("description"))).split("\n", 2);
        long size = Long.parseLong(description[0]);
        return new Progress(
                uuid,
                description[1],
                size,
                resultOf(owner, uuid).isPresent() ? size : data(upload).toFile().length());
    }

    /** Keeps whatever arrives, even of a part that breaks off. Bytes that are there already are never written again, so a part can be repeated. */
    public Progress append(User owner, String uuid, long offset, InputStream part) {
        Progress before = progress(owner, uuid);
        if (offset < 0 || offset > before.offset()) {
            throw new Refusal.Conflict(
                    msg("The next part must start at offset {offset}", String.valueOf(before.offset())));
        }
        if (before.offset() == before.size()) {
            return before;
        }
        try (FileChannel file = FileChannel.open(data(find(owner, uuid)), StandardOpenOption.WRITE)) {
            long position = offset;
            for (byte[] chunk = read(part); chunk.length > 0; position += chunk.length, chunk = read(part)) {
                if (position + chunk.length > before.size()) {
                    throw new Refusal.TooLarge(
                            msg("The parts together cannot be larger than the size that the upload was started with"));
                }
                diskSpace.requireFreeSpace();
                ByteBuffer fresh =
                        ByteBuffer.wrap(chunk).position((int) Math.min(chunk.length, file.size() - position));
                while (fresh.hasRemaining()) {
                    file.write(fresh, position + fresh.position());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return progress(owner, uuid);
    }

    public void discardIfPresent(User owner, String uuid) {
        if (exists(owner, uuid)) {
            cancel(owner, uuid);
        }
    }

    public void cancel(User owner, String uuid) {
        Disk.delete(find(owner, uuid));
    }

    /**
     * Passes on the one file of a request, which is either in the request or, if a UUID is given, a finished upload. If the function
     * fails, that upload stays, so that a mistake in another field does not cost a second upload.
     */
    public <T> T use(User owner, List<Upload> sent, String uuid, Function<Upload, T> use) {
        if (uuid.isEmpty()) {
            return use.apply(Upload.only(sent, "file"));
        }
        if (!sent.isEmpty()) {
            throw new Refusal.Invalid("file", msg("Send one file at a time"));
        }
        Progress progress = requireFinished(owner, uuid);
        Path data = data(find(owner, uuid));
        Path link = folder.newUploadPath();
        try {
            T result = use.apply(new Upload(progress.name(), Disk.call(() -> linkOrCopy(data, link)), progress.size()));
            Disk.delete(data);
            Disk.call(() -> Files.writeString(
                    data.resolveSibling("result"),
                    result instanceof Media media ? media.uuid().toString() : ""));
            return result;
        } finally {
            Disk.delete(link);
        }
    }

    public Progress requireFinished(User owner, String uuid) {
        Progress progress = Optional.of(uuid)
                .filter(id -> exists(owner, id) && resultOf(owner, id).isEmpty())
                .map(id -> progress(owner, id))
                .orElseThrow(() -> new Refusal.Invalid("upload", msg("That upload has been used or has expired")));
        if (progress.offset() < progress.size()) {
            throw new Refusal.Invalid(
                    "upload", msg("The next part must start at offset {offset}", String.valueOf(progress.offset())));
        }
        return progress;
    }

    /** Ends a finished upload, and keeps its file in another place on the same disk. */
    public void moveTo(User owner, String uuid, Path target) {
        Disk.call(() -> Files.move(data(find(owner, uuid)), target));
        cancel(owner, uuid);
    }

    /** Returns the UUID of the media file that an upload has become, for a client that did not get the answer. It is blank if the upload became something else. */
    Optional<String> resultOf(User owner, String uuid) {
        return Optional.of(uuid)
                .filter(id -> exists(owner, id))
                .map(id -> find(owner, id).resolve("result"))
                .filter(Files::exists)
                .map(file -> Disk.call(() -> Files.readString(file)));
    }

    private boolean exists(User owner, String uuid) {
        return Texts.uuid(uuid).isPresent()
                && Files.exists(folder.temporaryPath(prefix(owner) + uuid).resolve("description"));
    }

    private Path find(User owner, String uuid) {
        if (!exists(owner, uuid)) {
            throw new Refusal.Missing();
        }
        return folder.temporaryPath(prefix(owner) + uuid);
    }

    private static Path linkOrCopy(Path file, Path target) throws IOException {
        try {
            return Files.createLink(target, file);
        } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
            return Files.copy(file, target);
        }
    }

    private static byte[] read(InputStream part) {
        try {
            return part.readNBytes(64 * 1024);
        } catch (IOException e) {
            throw new Refusal.Malformed(
                    msg("The connection was lost during a part. Ask for the offset, and continue from there"), e);
        }
    }

    private static Path data(Path upload) {
        return upload.resolve("data");
    }

    private static String prefix(User owner) {
        return "parts-" + owner.id() + "-";
    }
}
