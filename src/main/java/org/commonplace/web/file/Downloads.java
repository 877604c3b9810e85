package org.commonplace.web.file;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.Disk;
import org.commonplace.kit.UrlPaths;

/** Builds the response for a member's file, with support for range requests and 304 responses. */
@ExtensionApi
@ApplicationScoped
public class Downloads {
    @Inject
    HttpServletRequest request;

    /**
     * A file to send.
     *
     * @param tag changes whenever the bytes do
     * @param content is opened only if bytes are sent
     */
    public record Sent(String type, String disposition, String tag, long size, Disk.Work<InputStream> content) {}

    /** Builds a {@code Content-Disposition} header for any file name, with an ASCII fallback for older clients. */
    public static String disposition(boolean attachment, String name) {
        return "%s; filename=\"%s\"; filename*=UTF-8''%s"
                .formatted(
                        attachment ? "attachment" : "inline",
                        name.replaceAll("[^\\w .()+,=@-]", "_"),
                        UrlPaths.encode(name).replace("*", "%2A"));
    }

    /** Streams a zip file that is created while it is sent, and that must not be cached. */
    public static Response zip(String name, StreamingOutput content) {
        return Response.ok(content, "application/zip")
                .header(HttpHeaders.CONTENT_DISPOSITION, disposition(true, name))
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }

    public Response send(Sent file) {
        String tag = entityTag(file);
        Response.ResponseBuilder response =
                Response.ok().header(HttpHeaders.ETAG, tag).header("Accept-Ranges", "bytes");
        if (isUnchanged(file, request)) {
            return response.status(Response.Status.NOT_MODIFIED).build();
        }
        Optional<ByteRange> requested = ByteRange.parse(header("Range"), file.size())
                .filter(range -> List.of("", tag).contains(header("If-Range")));
        ByteRange range = requested.orElse(new ByteRange(0, file.size()));
        if (requested.isPresent() && range.length() == 0) {
            return response.status(Response.Status.REQUESTED_RANGE_NOT_SATISFIABLE)
                    .header("Content-Range", "bytes */" + file.size())
                    .entity(new byte[0])
                    .type(file.type())
                    .build();
        }
        if (requested.isPresent()) {
            long last = range.start() + range.length() - 1;
            response.status(Response.Status.PARTIAL_CONTENT)
                    .header("Content-Range", "bytes " + range.start() + "-" + last + "/" + file.size());
        }
        return response.type(file.type())
                .header(HttpHeaders.CONTENT_DISPOSITION, file.disposition())
                .header(HttpHeaders.CONTENT_LENGTH, range.length())
                .entity((StreamingOutput) out -> copy(file, range, out))
                .build();
    }

    static String entityTag(Sent file) {
        return "\"" + file.tag() + "\"";
    }

    static boolean isUnchanged(Sent file, HttpServletRequest request) {
        String cached = requireNonNullElse(request.getHeader(HttpHeaders.IF_NONE_MATCH), "")
                .strip();
        return cached.contains(entityTag(file)) || cached.equals("*");
    }

    private static void copy(Sent file, ByteRange range, OutputStream out) throws IOException {
        try (InputStream in = file.content().get()) {
            in.skipNBytes(range.start());
            byte[] buffer = new byte[32 * 1024];
            for (long left = range.length(); left > 0; left -= buffer.length) {
                out.write(buffer, 0, in.readNBytes(buffer, 0, (int) Math.min(left, buffer.length)));
            }
        }
    }

    private String header(String name) {
        return requireNonNullElse(request.getHeader(name), "").strip();
    }
}
