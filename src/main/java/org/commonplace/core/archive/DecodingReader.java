package org.commonplace.core.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.commonplace.core.text.CharsetDetector;

/** Reads text in UTF-16 or UTF-8, without its byte order mark. A byte that is not UTF-8 is read as Windows-1252. */
public final class DecodingReader extends Reader {
    private static final int BLOCK_BYTES = 8 * 1024;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK_BYTES);
    private final CharBuffer text = CharBuffer.allocate(BLOCK_BYTES).flip();

    public DecodingReader(InputStream in) throws IOException {
        this.in = in;
        byte[] start = in.readNBytes(BLOCK_BYTES);
        Charset charset = CharsetDetector.guess(start);
        decoder = (charset.equals(CharsetDetector.WINDOWS_1252) ? UTF_8 : charset).newDecoder();
        bytes.put(start);
        if (fill() && text.get(0) == '\uFEFF') {
            text.get();
        }
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (!text.hasRemaining() && !fill()) {
            return -1;
        }
        int count = Math.min(length, text.remaining());
        text.get(buffer, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        bytes.put(in.readNBytes(bytes.remaining()));
        boolean isLast = bytes.hasRemaining();
        bytes.flip();
        text.clear();
        while (decoder.reset().decode(bytes, text, isLast).isError()) {
            text.put(new String(new byte[] {bytes.get()}, CharsetDetector.WINDOWS_1252));
        }
        bytes.compact();
        return text.flip().hasRemaining();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
