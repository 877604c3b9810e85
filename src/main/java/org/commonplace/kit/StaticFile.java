package org.commonplace.kit;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;

/** A static file in memory, as it is and compressed. */
public final class StaticFile {
    private final byte[] plain;
    private final byte[] gzipped;
    private final String hash;

    StaticFile(byte[] content) throws IOException {
        plain = content;
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(compressed)) {
            out.write(content);
        }
        gzipped = compressed.toByteArray();
        hash = UUID.nameUUIDFromBytes(content).toString().substring(24);
    }

    public String hash() {
        return hash;
    }

    public void send(HttpServletResponse response, boolean acceptsGzip) throws IOException {
        boolean compress = acceptsGzip && gzipped.length < plain.length;
        if (compress) {
            response.setHeader(HttpHeaders.CONTENT_ENCODING, "gzip");
        }
        byte[] body = compress ? gzipped : plain;
        response.setContentLength(body.length);
        response.getOutputStream().write(body);
    }
}
