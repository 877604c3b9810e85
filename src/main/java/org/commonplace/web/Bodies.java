package org.commonplace.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Locale;
import org.commonplace.core.settings.Limits;
import org.jspecify.annotations.Nullable;

/** Reads request bodies as text, within the size limit. */
@ApplicationScoped
public class Bodies {
    @Inject
    Limits limits;

    /** Counts what arrives, since a chunked body declares no length. */
    public String text(InputStream in) throws IOException {
        int limit = limits.bodyBytes();
        byte[] bytes = in.readNBytes(limit + 1);
        if (bytes.length > limit) {
            String size = limit % (1 << 20) == 0 ? (limit >> 20) + " MB" : limit + " bytes";
            throw new ClientErrorException(
                    "The request body cannot be larger than " + size, Response.Status.REQUEST_ENTITY_TOO_LARGE);
        }
        return utf8(ByteBuffer.wrap(bytes), "The request body");
    }

    static String utf8(ByteBuffer bytes, String what) {
        try {
            String text = UTF_8.newDecoder().decode(bytes).toString();
            if (text.indexOf(0) >= 0) {
                throw new BadRequestException(what + " cannot contain a NUL character");
            }
            return text;
        } catch (CharacterCodingException e) {
            throw new BadRequestException(what + " is not valid UTF-8", e);
        }
    }

    /** The type and subtype of a {@code Content-Type} header, in lower case. */
    public static String mediaType(@Nullable String header) {
        return header == null ? "" : header.split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
    }
}
