package org.commonplace.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.commonplace.core.ConcurrencyLimiter;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.ByteSizeFormatter;
import org.jspecify.annotations.Nullable;

/** Reads a request body, or the fields of one, within the size limit and the memory limit that all large bodies share. */
@RequestScoped
public class RequestBodyReader {
    private static final int SMALL_BODY_BYTES = 32 * 1024;

    @Inject
    Limits limits;

    @Inject
    BodyMemoryLimit memoryLimit;

    private int bytesRead;
    private int bytesReserved;

    /** Limits the total size of large bodies in memory, because processing a body needs many times its size. */
    @ApplicationScoped
    static class BodyMemoryLimit {
        @Inject
        Limits limits;

        private ConcurrencyLimiter limiter;

        @PostConstruct
        void createLimiter() {
            limiter = new ConcurrencyLimiter(
                    Math.max(limits.bodyBytes() / 2 * 3, limits.pageBytes()),
                    msg("Too many large requests are being handled at once"));
        }

        ConcurrencyLimiter limiter() {
            return limiter;
        }
    }

    public String readText(InputStream in) throws IOException {
        return decodeUtf8(ByteBuffer.wrap(readBytes(in)), msg("The request body"));
    }

    public byte[] readBytes(InputStream in) throws IOException {
        return readBytes(in, limits.bodyBytes());
    }

    /** Reads the body of a route that has its own size limit. */
    public byte[] readBytes(InputStream in, int maxBytes) throws IOException {
        byte[] start = in.readNBytes(Math.min(SMALL_BODY_BYTES, maxBytes - bytesRead));
        int next = in.read();
        byte[] all = next < 0 ? start : readLarge(start, next, in, maxBytes);
        bytesRead += all.length;
        return all;
    }

    /** Buffers the body on disk until it is complete, so that a slow client reserves no memory. Its length may be unknown in advance. */
    private byte[] readLarge(byte[] start, int next, InputStream rest, int maxBytes) throws IOException {
        int limit = maxBytes - bytesRead;
        Path spool = Files.createTempFile("commonplace", ".body");
        try {
            long size = start.length + 1L;
            try (OutputStream out = Files.newOutputStream(spool)) {
                Disk.write(out, start, start.length);
                Disk.write(out, new byte[] {(byte) next}, 1);
                for (byte[] chunk = rest.readNBytes(SMALL_BODY_BYTES);
                        chunk.length > 0 && size <= limit;
                        chunk = rest.readNBytes(SMALL_BODY_BYTES)) {
                    Disk.write(out, chunk, chunk.length);
                    size += chunk.length;
                }
            }
            if (size > limit) {
                throw new Refusal.TooLarge(
                        msg("The request body cannot be larger than {size}", ByteSizeFormatter.message(maxBytes)));
            }
            memoryLimit.limiter().acquire((int) size);
            bytesReserved += (int) size;
            return Files.readAllBytes(spool);
        } finally {
            Files.delete(spool);
        }
    }

    @PreDestroy
    void releaseMemory() {
        memoryLimit.limiter().release(bytesReserved);
    }

    static String decodeUtf8(ByteBuffer bytes, Message description) {
        try {
            String text = UTF_8.newDecoder().decode(bytes).toString();
            if (text.indexOf(0) >= 0) {
                throw new Refusal.Malformed(msg("{subject} cannot contain a NUL character", description));
            }
            return text;
        } catch (CharacterCodingException e) {
            throw new Refusal.Malformed(msg("{subject} is not valid UTF-8", description), e);
        }
    }

    /** The type and subtype of a {@code Content-Type} header, in lower case. */
    public static String mediaType(@Nullable String header) {
        return header == null ? "" : header.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    }
}
