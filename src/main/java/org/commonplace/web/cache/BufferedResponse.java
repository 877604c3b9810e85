package org.commonplace.web.cache;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Buffers a response body, which keeps the headers unsent, until it exceeds a limit. The code that sends it sets Content-Length. */
final class BufferedResponse extends HttpServletResponseWrapper {
    private final int limit;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private boolean passThrough;

    BufferedResponse(HttpServletResponse response, int limit) {
        super(response);
        this.limit = limit;
    }

    boolean isFullyBuffered() {
        return !passThrough && !isCommitted();
    }

    byte[] body() {
        return body.toByteArray();
    }

    void stopBuffering() throws IOException {
        if (!passThrough && body.size() > 0) {
            body.writeTo(getResponse().getOutputStream());
        }
        passThrough = true;
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return new ServletOutputStream() {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (body.size() + length > limit) {
                    stopBuffering();
                }
                (passThrough ? getResponse().getOutputStream() : body).write(bytes, offset, length);
            }

            @Override
            public void write(int one) throws IOException {
                write(new byte[] {(byte) one}, 0, 1);
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                throw new IllegalStateException("A cached page is written at once");
            }
        };
    }

    @Override
    public void flushBuffer() {}

    @Override
    public void setContentLength(int length) {}

    @Override
    public void setContentLengthLong(long length) {}

    @Override
    public void setHeader(String name, String value) {
        if (!name.equalsIgnoreCase(HttpHeaders.CONTENT_LENGTH)) {
            super.setHeader(name, value);
        }
    }

    @Override
    public void addHeader(String name, String value) {
        if (!name.equalsIgnoreCase(HttpHeaders.CONTENT_LENGTH)) {
            super.addHeader(name, value);
        }
    }
}
