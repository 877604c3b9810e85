package org.commonplace.core.media;

import static org.commonplace.core.i18n.Message.msg;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;

/** An uploaded file, kept in the media folder until its request ends. The name comes from the client and cannot be trusted. */
@ExtensionApi
public record Upload(String name, Path file, long size) {
    public static Upload only(List<Upload> uploads, String field) {
        if (uploads.size() != 1) {
            throw new Refusal.Invalid(field, uploads.isEmpty() ? msg("Choose a file") : msg("Send one file at a time"));
        }
        return uploads.get(0);
    }

    public byte[] bytes() {
        return Disk.call(() -> Files.readAllBytes(file));
    }
}
