package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;

/** A field or a file in a multipart body. */
public record FormPart(String name, String fileName, byte[] content) {
    private static final String BOUNDARY = "----SampleBoundary7d91c0";
    public static final String CONTENT_TYPE = "multipart/form-data; boundary=" + BOUNDARY;

    /** Creates a text field whose line endings are CRLF, as a browser sends them. */
    public static FormPart text(String name, String value) {
        return new FormPart(name, null, value.replaceAll("\r\n|\r|\n", "\r\n").getBytes(UTF_8));
    }

    public static FormPart file(String name, String fileName, byte[] content) {
        return new FormPart(name, fileName, content);
    }

    public static byte[] body(List<FormPart> parts) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (FormPart part : parts) {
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
