package org.commonplace.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.RecursionMode;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.media.Upload;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.Sizes;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@code multipart/form-data} body as it arrives, with its files going to disk until the request ends. The
 * servers' own readers take the whole body before anyone has been let in, and disagree on file names.
 */
@RequestScoped
public class Multipart {
    /** Of all the files in one request, unless a single photo may be larger. */
    private static final long TOGETHER = 256L << 20;

    private static final MimeConfig STRICT = MimeConfig.custom()
            .setStrictParsing(true)
            .setMaxContentLen(-1)
            .setMaxLineLen(4096)
            .setMaxHeaderLen(4096)
            .setMaxHeaderCount(20)
            .build();

    @Inject
    Bodies bodies;

    @Inject
    MediaFolder folder;

    @Inject
    Limits limits;

    private final Fields fields = new Fields(new LinkedHashMap<>(), new HashMap<>());
    private final List<Path> spooled = new ArrayList<>();
    private final MimeTokenStream parts = new MimeTokenStream(STRICT);
    private PartName name = PartName.of("");
    private int count;
    private long bytes;

    /** A step that reads from the sender, whose failure is the sender's. */
    private interface Reading<T> {
        T get() throws IOException, MimeException;
    }

    public static boolean isOne(@Nullable String contentType) {
        return Bodies.mediaType(contentType).equals(MediaType.MULTIPART_FORM_DATA);
    }

    /** Reads up to the first file, so that nobody who has not been let in can fill the disk. {@link #finish} adds to the result. */
    public Fields start(InputStream body, String contentType) {
        parts.parseHeadless(body, Texts.oneLine(contentType));
        if (parts.getState() != EntityState.T_START_MULTIPART) {
            throw broken(null);
        }
        parts.setRecursionMode(RecursionMode.M_FLAT); // A file is never opened, whatever type it declares.
        read(false);
        return fields;
    }

    public Fields finish() {
        read(true);
        return fields;
    }

    private void read(boolean withFiles) {
        for (EntityState at = parts.getState(); at != EntityState.T_END_OF_STREAM; at = received(parts::next)) {
            if (at == EntityState.T_START_BODYPART) {
                name = PartName.of("");
                if (++count > UrlEncoded.MOST_FIELDS) {
                    throw new BadRequestException(
                            "The form cannot have more than " + UrlEncoded.MOST_FIELDS + " fields");
                }
            } else if (at == EntityState.T_FIELD) {
                header(parts.getField());
            } else if (at == EntityState.T_BODY && name.file().isEmpty()) {
                String value = received(() -> bodies.text(parts.getInputStream()));
                fields.texts()
                        .computeIfAbsent(name.field(), field -> new ArrayList<>())
                        .add(value);
            } else if (at == EntityState.T_BODY && withFiles) {
                keep(Disk.call(this::spool));
            } else if (at == EntityState.T_BODY) {
                return;
            }
        }
    }

    private void header(Field field) {
        if (field.getName().equalsIgnoreCase(HttpHeaders.CONTENT_DISPOSITION)) {
            name = PartName.of(new String(field.getRaw().toByteArray(), UTF_8));
        }
    }

    /** A file field that was left alone still sends a part. */
    private void keep(Upload upload) {
        if (!upload.name().isEmpty() || upload.size() > 0) {
            fields.files()
                    .computeIfAbsent(name.field(), field -> new ArrayList<>())
                    .add(upload);
        }
    }

    private Upload spool() throws IOException {
        Path file = folder.spool();
        spooled.add(file);
        InputStream in = parts.getInputStream();
        byte[] buffer = new byte[64 * 1024];
        long size = 0;
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int length; (length = received(() -> in.readNBytes(buffer, 0, buffer.length))) > 0; ) {
                size += length;
                bytes += length;
                checkSize("A file", size, Math.max(limits.photoBytes(), limits.snippetBytes()));
                checkSize("The files of one form together", bytes, Math.max(TOGETHER, limits.photoBytes()));
                out.write(buffer, 0, length);
            }
        }
        return new Upload(name.file().orElseThrow(), file, size);
    }

    private void checkSize(String what, long size, long limit) {
        if (size > limit) {
            throw new Refusal.TooLarge(name.field(), what + " cannot be larger than " + Sizes.of(limit));
        }
    }

    private static <T> T received(Reading<T> reading) {
        try {
            return reading.get();
        } catch (IOException | MimeException e) {
            throw broken(e);
        }
    }

    private static BadRequestException broken(@Nullable Exception cause) {
        return new BadRequestException(
                "The upload is cut short or is not valid multipart/form-data, so nothing was saved", cause);
    }

    @PreDestroy
    void discard() {
        spooled.forEach(Disk::delete);
    }
}
