package org.commonplace.blueprints.snippets.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.CharsetDetector;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** Holds a text file's exact bytes and their encoding. */
public final class FileText {
    private static final String BOM = "\uFEFF";

    private final byte[] bytes;
    private final Charset charset;

    public FileText(byte[] bytes, Charset charset) {
        this.bytes = bytes;
        this.charset = charset;
    }

    public static FileText utf8(String text) {
        return new FileText(text.getBytes(UTF_8), UTF_8);
    }

    /**
     * Rejects a binary file.
     *
     * @param encoding the name of the charset, or empty to detect it from the bytes
     */
    public static FileText read(byte[] bytes, String encoding, String name) {
        FileText file = new FileText(bytes, encoding.isEmpty() ? CharsetDetector.guess(bytes) : charsetNamed(encoding));
        String text = file.decoded();
        // Source code has a few control characters, and terminal logs have escapes. In compressed data they are 10%.
        long controls = text.chars()
                .filter(c -> c < 7 || (c > '\r' && c < ' ' && c != 0x1B))
                .count();
        boolean valid = CharsetDetector.canDecode(bytes, file.charset);
        if (!valid && !encoding.isEmpty()) {
            throw new Refusal.Invalid("encoding", msg("The file is not valid {encoding}", file.charset.name()));
        }
        boolean unicode = valid && !file.charset.equals(CharsetDetector.WINDOWS_1252);
        if (text.indexOf(0) >= 0 || (controls > 2 && controls * (unicode ? 4 : 50) > text.length())) {
            throw new Refusal.Invalid(
                    "files",
                    name.isEmpty()
                            ? msg(
                                    "This is a binary file. A snippet holds only text, in UTF-8, Windows-1252, or UTF-16 with its byte-order mark")
                            : msg(
                                    "''{name}'' is a binary file. A snippet holds only text, in UTF-8, Windows-1252, or UTF-16 with its byte-order mark",
                                    Texts.excerpt(name, 80)));
        }
        return file;
    }

    private static Charset charsetNamed(String encoding) {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal.Invalid(
                    "encoding", msg("Encoding must be a name such as UTF-8, ISO-8859-2 or Shift_JIS"));
        }
    }

    /** Returns the text for the API. For a UTF-8 file it is exact, and includes any byte-order mark. */
    public String content() {
        return charset.equals(UTF_8) ? decoded() : withoutBom();
    }

    /** Returns the text for pages and text areas, without a byte-order mark and with LF line endings. */
    public String displayText() {
        return withoutBom().replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Restores this file's line endings, byte-order mark and encoding in edited text, because a browser does not preserve them. */
    public FileText edited(String typed) {
        if (typed.equals(displayText())) {
            return this;
        }
        String text = hasCrlf() ? typed.replace("\n", "\r\n") : typed;
        String withBom = decoded().startsWith(BOM) ? BOM + text : text;
        return charset.canEncode() && charset.newEncoder().canEncode(withBom)
                ? new FileText(withBom.getBytes(charset), charset)
                : utf8(withBom);
    }

    /** Returns whether most lines end with CRLF, as on Windows. */
    public boolean hasCrlf() {
        String text = decoded();
        int crlfOverLf = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            crlfOverLf += text.startsWith("\r", end - 1) ? 1 : -1;
        }
        return crlfOverLf > 0;
    }

    public Charset charset() {
        return charset;
    }

    public int size() {
        return bytes.length;
    }

    public byte[] bytes() {
        return bytes;
    }

    private String decoded() {
        return new String(bytes, charset);
    }

    private String withoutBom() {
        String text = decoded();
        return text.startsWith(BOM) ? text.substring(1) : text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileText file && Arrays.equals(bytes, file.bytes) && charset.equals(file.charset);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }
}
