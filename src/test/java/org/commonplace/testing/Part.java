package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;

/** A field or a file in a multipart body. */
public record Part(String name, String fileName, byte[] content) {
    private static final String BOUNDARY = "----SampleBoundary7d91c0";
    public static final String CONTENT_TYPE = "multipart/form-data; boundary=" + BOUNDARY;

    /** Creates a text field whose line endings are CRLF, as a browser sends them. */
    public static Part text(String name, String value) {
        return new Part(name, null, value.replaceAll("\r\n|\r|\n", "\r\n").getBytes(UTF_8));
    }

    public static Part file(String name, String fileName, byte[] content) {
        return new Part(name, fileName, content);
    }

    public static byte[] body(List<Part> parts) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (Part part : parts) {
            String file = part.fileName == null
                    ? ""
                    : "; filename=\"%s\"\r\nContent-Type: application/octet-stream"
                            .formatted(part.fileName.replace("\"", "%22"));
            body.writeBytes("--%s\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n"
                    .formatted(BOUNDARY, part.name, file)
                    .getBytes(UTF_8));
            body.writeBytes(part.content);
            body.writeBytes("\r\n".getBytes(UTF_8));
        }
        body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return body.toByteArray();
    }
}
