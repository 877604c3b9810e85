package org.commonplace.core.imports;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.media.Upload;
import org.commonplace.core.store.DiskSpaceGuard;
import org.commonplace.core.text.ByteSizeFormatter;
import org.commonplace.core.text.Texts;

/** Keeps an import's uploaded files in a temporary folder, which the cleanup job deletes after a day without a change. */
@ApplicationScoped
public class ImportFolder {
    @Inject
    MediaFolder media;

    @Inject
    DiskSpaceGuard diskSpace;

    /** Returns the place of the import's file with this index. */
    Path newFile(Import owner, int index) {
        return Disk.call(() -> Files.createDirectories(folder(owner))).resolve(String.valueOf(index));
    }

    Archive open(Import owner) {
        if (!folder(owner).toFile().setLastModified(System.currentTimeMillis())) {
            throw new Refusal.Conflict(msg(
                    "The uploaded files are no longer on the server. Upload them again: nothing is imported twice"));
        }
        List<String> names = owner.fileNames();
        return Archive.open(IntStream.range(0, names.size())
                .mapToObj(index ->
                        new Archive.Part(names.get(index), folder(owner).resolve(String.valueOf(index))))
                .toList());
    }

    void delete(Import owner) {
        Disk.delete(folder(owner));
    }

    /** Copies a file out of its archive for as long as the function runs. A file over the limit is refused before it is unpacked. */
    public <T> T unpack(ArchiveFile file, long maxBytes, Function<Upload, T> use) {
        return unpack(file.name(), file.size(), file::open, maxBytes, use);
    }

    public <T> T unpack(String name, byte[] content, long maxBytes, Function<Upload, T> use) {
        return unpack(name, content.length, () -> new ByteArrayInputStream(content), maxBytes, use);
    }

    private <T> T unpack(
            String name, long size, Disk.Work<InputStream> content, long maxBytes, Function<Upload, T> use) {
        if (size > maxBytes) {
            throw new Refusal.TooLarge(
                    "file", msg("A file cannot be larger than {size}", ByteSizeFormatter.message(maxBytes)));
        }
        diskSpace.requireFreeSpace(size);
        Path copy = media.newUploadPath();
        try {
            Disk.call(() -> {
                try (InputStream in = content.get()) {
                    return Files.copy(in, copy);
                }
            });
            return use.apply(new Upload(Texts.excerpt(name, 200), copy, size));
        } finally {
            Disk.delete(copy);
        }
    }

    private Path folder(Import owner) {
        return media.temporaryPath("import-" + owner.uuid());
    }
}
