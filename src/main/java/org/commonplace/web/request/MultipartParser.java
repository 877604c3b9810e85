package org.commonplace.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.stream.RecursionMode;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.media.Upload;
import org.commonplace.core.picture.FormatDetector;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.DiskSpaceGuard;
import org.commonplace.core.text.ByteSizeFormatter;
import org.commonplace.core.text.Texts;
import org.commonplace.kit.Exchange;
import org.jspecify.annotations.Nullable;

/**
 * Parses a {@code multipart/form-data} body as it arrives, and stores its files on disk until the request ends. The servers' own
 * parsers read the whole body before authentication, and differ in how they handle file names.
 */
@RequestScoped
public class MultipartParser {
    /** The limit for all files of one request together. The limit for one file applies instead if it is larger. */
    private static final long MAX_TOTAL_FILE_BYTES = 256L << 20;

    private static final MimeConfig STRICT = MimeConfig.custom()
            .setStrictParsing(true)
            .setMaxContentLen(-1)
            .setMaxLineLen(4096)
            .setMaxHeaderLen(4096)
            .setMaxHeaderCount(20)
            .build();

    @Inject
    RequestBodyReader bodyReader;

    @Inject
    MediaFolder folder;

    @Inject
    DiskSpaceGuard diskSpace;

    @Inject
    Limits limits;

    @Inject
    Exchange exchange;

    private final FormFields fields = new FormFields(new LinkedHashMap<>(), new HashMap<>());
    private final List<Path> spooled = new ArrayList<>();
    private final MimeTokenStream parts = new MimeTokenStream(STRICT);
    private MultipartPartName name = MultipartPartName.of("");
    private int partCount;
    private long totalFileBytes;
    private long largestLimit = MAX_TOTAL_FILE_BYTES;
    private boolean hasFile;
    private boolean lastReadSucceeded = true;

    /** What the parser does when it reaches a file. */
    private enum FileAction {
        STOP,
        KEEP,
        SKIP
    }

    /** A step that reads from the client. Its failure is reported as a client error. */
    private interface ClientRead<T> {
        T get() throws IOException, MimeException;
    }

    public static boolean isMultipart(@Nullable String contentType) {
        return RequestBodyReader.mediaType(contentType).equals(MediaType.MULTIPART_FORM_DATA);
    }

    /** Reads up to the first file, so that an unauthenticated client cannot fill the disk. {@link #finish} adds to the result. */
    public FormFields start(InputStream body, String contentType) {
        parts.parseHeadless(body, Texts.oneLine(contentType));
        if (parts.getState() != EntityState.T_START_MULTIPART) {
            throw malformed(null);
        }
        parts.setRecursionMode(RecursionMode.M_FLAT); // Never parses inside a file, whatever type it declares.
        read(FileAction.STOP);
        return fields;
    }

    public FormFields finish() {
        read(FileAction.KEEP);
        return fields;
    }

    /** Reads the remaining fields and skips any files. Returns true if the whole form was read and it had no file. */
    public boolean finishWithoutFiles() {
        try {
            if (lastReadSucceeded) {
                read(FileAction.SKIP);
            }
        } catch (Refusal | WebApplicationException | UncheckedIOException unreadable) {
            return false;
        }
        return lastReadSucceeded && !hasFile;
    }

    private void read(FileAction fileAction) {
        lastReadSucceeded = false;
        for (EntityState at = parts.getState(); at != EntityState.T_END_OF_STREAM; at = readFromClient(parts::next)) {
            if (at == EntityState.T_START_BODYPART) {
                name = MultipartPartName.of("");
                if (++partCount > UrlEncodedParser.MAX_FIELDS) {
                    throw new Refusal.Malformed(msg(
                            "The form cannot have more than {limit} fields",
                            String.valueOf(UrlEncodedParser.MAX_FIELDS)));
                }
            } else if (at == EntityState.T_FIELD) {
                readHeader(parts.getField());
            } else if (at == EntityState.T_BODY && name.file().isEmpty()) {
                String value = readFromClient(() -> bodyReader.readText(parts.getInputStream()));
                fields.texts()
                        .computeIfAbsent(name.field(), field -> new ArrayList<>())
                        .add(value);
            } else if (at == EntityState.T_BODY && fileAction != FileAction.STOP) {
                readFile(fileAction);
            } else if (at == EntityState.T_BODY) {
                break;
            }
        }
        lastReadSucceeded = true;
    }

    private void readHeader(Field field) {
        if (field.getName().equalsIgnoreCase(HttpHeaders.CONTENT_DISPOSITION)) {
            name = MultipartPartName.of(new String(field.getRaw().toByteArray(), UTF_8));
        }
    }

    /** Ignores a part with no file name and no content, which a browser sends for a file field that was left empty. */
    private void readFile(FileAction fileAction) {
        byte[] start = readChunk();
        if (start.length == 0 && name.file().orElseThrow().isEmpty()) {
            return;
        }
        hasFile = true;
        if (fileAction == FileAction.KEEP) {
            Upload upload = Disk.call(() -> spool(start));
            fields.files()
                    .computeIfAbsent(name.field(), field -> new ArrayList<>())
                    .add(upload);
        } else {
            drain(start, chunk -> {});
        }
    }

    private Upload spool(byte[] start) throws IOException {
        Path file = folder.newUploadPath();
        try (OutputStream out = Files.newOutputStream(file)) {
            spooled.add(file);
            return new Upload(name.file().orElseThrow(), file, drain(start, chunk -> {
                diskSpace.requireFreeSpace();
                Disk.write(out, chunk, chunk.length);
            }));
        }
    }

    private long drain(byte[] start, Consumer<byte[]> use) {
        long size = 0;
        long maxBytes = maxBytes(start);
        largestLimit = Math.max(largestLimit, maxBytes);
        for (byte[] chunk = start; chunk.length > 0; chunk = readChunk()) {
            size += chunk.length;
            totalFileBytes += chunk.length;
            checkSize(size, maxBytes, limit -> msg("A file cannot be larger than {size}", limit));
            checkSize(
                    totalFileBytes,
                    largestLimit,
                    limit -> msg("The files of one form together cannot be larger than {size}", limit));
            use.accept(chunk);
        }
        return size;
    }

    private long maxBytes(byte[] start) {
        return exchange.route()
                .map(route -> route.method().getAnnotation(AcceptsMedia.class))
                .map(accepts -> MediaCategory.of(FormatDetector.detect(start), Set.of(accepts.value()))
                        .maxBytes(limits))
                .orElse((long) Math.max(limits.photoBytes(), limits.snippetBytes()));
    }

    private byte[] readChunk() {
        return readFromClient(() -> parts.getInputStream().readNBytes(64 * 1024));
    }

    private void checkSize(long size, long limit, UnaryOperator<Message> tooLarge) {
        if (size > limit) {
            throw new Refusal.TooLarge(name.field(), tooLarge.apply(ByteSizeFormatter.message(limit)));
        }
    }

    private static <T> T readFromClient(ClientRead<T> step) {
        try {
            return step.get();
        } catch (IOException | MimeException e) {
            throw malformed(e);
        }
    }

    private static Refusal.Malformed malformed(@Nullable Exception cause) {
        return new Refusal.Malformed(
                msg("The upload is cut short or is not valid multipart/form-data, so nothing was saved"), cause);
    }

    @PreDestroy
    void deleteTemporaryFiles() {
        spooled.forEach(Disk::delete);
    }
}
