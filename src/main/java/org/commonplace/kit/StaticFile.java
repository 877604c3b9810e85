package org.commonplace.kit;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** An in-memory response body that is sent many times. It supports ETags, 304 responses and gzip compression. */
public final class StaticFile {
    private static final Pattern GZIP = Pattern.compile("\\bgzip\\b(?!\\s*;\\s*q=0(\\.0*)?\\s*(,|$))");

    private final byte[] uncompressed;
    private final String hash;

    /** The compressed copy is created on first use. */
    private volatile byte @Nullable [] gzipped;

    public StaticFile(byte[] content) {
        uncompressed = content;
        hash = UUID.nameUUIDFromBytes(content).toString().substring(24);
    }

    public String hash() {
        return hash;
    }

    public int size() {
        return uncompressed.length;
    }

    /** Sends the file. The caller must have set the content type and the caching headers. */
    public void send(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String tag = "\"" + hash + "\"";
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        response.setHeader(HttpHeaders.ETAG, "W/" + tag);
        if (requireNonNullElse(request.getHeader(HttpHeaders.IF_NONE_MATCH), "").contains(tag)) {
            response.setStatus(HttpServletResponse.SC_NOT_MODIFIED);
            return;
        }
        byte[] body = GZIP.matcher(requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT_ENCODING), ""))
                        .find()
                ? compressed()
                : uncompressed;
        if (body.length < uncompressed.length) {
            response.setHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
        } else {
            body = uncompressed;
        }
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }

    private byte[] compressed() throws IOException {
        byte[] known = gzipped;
        if (known == null) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(bytes)) {
                out.write(uncompressed);
            }
            known = bytes.toByteArray();
            gzipped = known;
        }
        return known;
    }
}
