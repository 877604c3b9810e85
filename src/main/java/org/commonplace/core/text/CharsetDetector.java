package org.commonplace.core.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;

/** Detects a text's character encoding from its bytes alone. */
@ExtensionApi
public final class CharsetDetector {
    @Internal
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private CharsetDetector() {}

    /** Returns UTF-16, UTF-8, or else Windows-1252, which is the fallback for all legacy encodings. */
    public static Charset guess(byte[] bytes) {
        // UTF-16 without a byte order mark is recognised by the zero byte in each ASCII character.
        String start = new String(bytes, 0, Math.min(2, bytes.length), ISO_8859_1);
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int many = bytes.length / 8;
        if (start.equals("\377\376") || (!start.equals("\376\377") && zeros[1] > many && zeros[1] > zeros[0] * 10)) {
            return UTF_16LE;
        }
        if (start.equals("\376\377") || (zeros[0] > many && zeros[0] > zeros[1] * 10)) {
            return UTF_16BE;
        }
        // A log truncated in the middle of a character is still UTF-8: valid sequences rarely occur by chance.
        return utf8Score(bytes) > 0 || canDecode(bytes, UTF_8) ? UTF_8 : WINDOWS_1252;
    }

    /** Decodes the bytes as UTF-8, and returns the number of valid non-ASCII characters minus the number of invalid sequences. */
    @Internal
    public static int utf8Score(byte[] bytes) {
        return new String(bytes, UTF_8)
                .chars()
                .map(c -> c == 0xFFFD ? -1 : c > 0x7F ? 1 : 0)
                .sum();
    }

    /** Decodes UTF-8, reading each invalid byte as Windows-1252. Such bytes occur in pages assembled from two sources. */
    @Internal
    public static String decodeUtf8Leniently(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
        }
        return out.flip().toString();
    }

    @Internal
    public static boolean canDecode(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
