package org.commonplace.blueprints.snippets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.Encodings;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** A text file's exact bytes, and the encoding by which they are read. */
public final class FileText {
    private static final String BOM = "\uFEFF";

    private final byte[] bytes;
    private final Charset charset;

    FileText(byte[] bytes, Charset charset) {
        this.bytes = bytes;
        this.charset = charset;
    }

    static FileText utf8(String text) {
        return new FileText(text.getBytes(UTF_8), UTF_8);
    }

    /**
     * Refuses a binary file.
     *
     * @param encoding empty to tell it from the bytes
     */
    static FileText read(byte[] bytes, String encoding, String name) {
        FileText file = new FileText(bytes, encoding.isEmpty() ? Encodings.guess(bytes) : named(encoding));
        String text = file.decoded();
        // Source code has the odd control character, and terminal logs have escapes. Packed data is a tenth such codes.
        long controls = text.chars()
                .filter(c -> c < 7 || (c > '\r' && c < ' ' && c != 0x1B))
                .count();
        boolean valid = Encodings.fits(bytes, file.charset);
        if (!valid && !encoding.isEmpty()) {
            throw new Refusal.Invalid("encoding", "The file is not valid " + file.charset.name());
        }
        boolean unicode = valid && !file.charset.equals(Encodings.WINDOWS_1252);
        if (text.indexOf(0) >= 0 || (controls > 2 && controls * (unicode ? 4 : 50) > text.length())) {
            throw new Refusal.Invalid(
                    "files",
                    "%s is a binary file. A snippet holds only text, in UTF-8, Windows-1252, or UTF-16 with its byte-order mark"
                            .formatted(name.isEmpty() ? "This" : "'" + Texts.excerpt(name, 80) + "'"));
        }
        return file;
    }

    private static Charset named(String encoding) {
        try {
            return Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal.Invalid("encoding", "Encoding must be a name such as UTF-8, ISO-8859-2 or Shift_JIS");
        }
    }

    /** For the API. A UTF-8 file's is exact, with its mark if it has one. */
    String content() {
        return charset.equals(UTF_8) ? decoded() : unmarked();
    }

    /** As a page and its text areas have it: no mark, and LF for every line end. */
    public String shown() {
        return unmarked().replace("\r\n", "\n").replace('\r', '\n');
    }

    /** What comes back from a browser, which has lost the file's line ends, mark and encoding, gets them again. */
    FileText edited(String typed) {
        if (typed.equals(shown())) {
            return this;
        }
        String text = hasCrlf() ? typed.replace("\n", "\r\n") : typed;
        String marked = decoded().startsWith(BOM) ? BOM + text : text;
        return charset.canEncode() && charset.newEncoder().canEncode(marked)
                ? new FileText(marked.getBytes(charset), charset)
                : utf8(marked);
    }

    /** Whether most of its lines end as on Windows. */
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

    byte[] bytes() {
        return bytes;
    }

    private String decoded() {
        return new String(bytes, charset);
    }

    private String unmarked() {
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
