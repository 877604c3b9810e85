package org.commonplace.core.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.commonplace.core.text.CharsetDetector;

/**
 * Reads a zip's central directory as a stream. The JDK's {@code ZipFile} keeps the whole directory in memory, checks no CRC, and refuses
 * the whole zip if one name is in the wrong encoding.
 */
final class ZipDirectory {
    private static final int END = 0x06054b50;
    private static final int END_LOCATOR_64 = 0x07064b50;
    private static final int END_64 = 0x06064b50;
    private static final int HEADER = 0x02014b50;
    private static final int END_BYTES = 22;
    private static final int HEADER_BYTES = 46;
    private static final long IN_EXTRA_FIELD = 0xFFFFFFFFL;
    private static final Charset DOS = Charset.forName("IBM437");

    /** One header of the directory. {@code offset} is where the file's local header starts. */
    record Header(
            String name, int flags, int method, int dosTime, int crc, long compressedSize, long size, long offset) {}

    private ZipDirectory() {}

    /** Throws a {@link ZipException} or an {@link EOFException} if the zip is incomplete or damaged. */
    static void read(Path zip, Consumer<Header> consumer) throws IOException {
        try (FileChannel file = FileChannel.open(zip)) {
            long[] sizeAndOffset = locate(file);
            InputStream in = new BufferedInputStream(Channels.newInputStream(file.position(sizeAndOffset[1])));
            long compressedBytes = 0;
            for (long remaining = sizeAndOffset[0]; remaining > 0; ) {
                ByteBuffer fixed = next(in, HEADER_BYTES);
                require(fixed.getInt(0) == HEADER);
                byte[] name = bytes(in, unsignedShort(fixed, 28));
                ByteBuffer extra = next(in, unsignedShort(fixed, 30));
                remaining -= HEADER_BYTES
                        + name.length
                        + extra.limit()
                        + next(in, unsignedShort(fixed, 32)).limit();
                Header header = header(fixed, decodeName(name), extra);
                // Files that overlap would let a small zip unpack to any size.
                require(header.size() >= 0 && header.offset() >= 0 && header.offset() < file.size());
                require(header.compressedSize() >= 0 && header.compressedSize() <= file.size() - compressedBytes);
                compressedBytes += header.compressedSize();
                consumer.accept(header);
            }
        }
    }

    /** Moves the channel past a file's local header, to its data. */
    static void seekData(FileChannel file, long offset) throws IOException {
        ByteBuffer local = at(file, offset, 30);
        require(local.getInt(0) == 0x04034b50);
        file.position(offset + 30 + unsignedShort(local, 26) + unsignedShort(local, 28));
    }

    /** Returns the directory's size and offset, from the record at the end of the file. */
    private static long[] locate(FileChannel file) throws IOException {
        int length = (int) Math.min(file.size(), END_BYTES + 0xFFFF + 20);
        ByteBuffer tail = at(file, file.size() - length, length);
        int end = length - END_BYTES;
        while (end >= 0 && tail.getInt(end) != END) {
            end--;
        }
        require(end >= 0);
        long[] found = {unsignedInt(tail, end + 12), unsignedInt(tail, end + 16)};
        if (end >= 20 && tail.getInt(end - 20) == END_LOCATOR_64) {
            ByteBuffer large = at(file, tail.getLong(end - 12), 56);
            require(large.getInt(0) == END_64);
            found = new long[] {large.getLong(40), large.getLong(48)};
        }
        require(found[0] >= 0 && found[1] >= 0 && found[0] <= file.size() - found[1]);
        return found;
    }

    private static Header header(ByteBuffer fixed, String name, ByteBuffer extra) throws ZipException {
        long[] numbers = {unsignedInt(fixed, 24), unsignedInt(fixed, 20), unsignedInt(fixed, 42)};
        for (int field = 0; field + 4 <= extra.limit(); field += 4 + unsignedShort(extra, field + 2)) {
            int next = field + 4;
            for (int i = 0; i < numbers.length && unsignedShort(extra, field) == 1; i++) {
                if (numbers[i] == IN_EXTRA_FIELD) {
                    require(next + 8 <= extra.limit());
                    numbers[i] = extra.getLong(next);
                    next += 8;
                }
            }
        }
        return new Header(
                name,
                unsignedShort(fixed, 8),
                unsignedShort(fixed, 10),
                fixed.getInt(12),
                fixed.getInt(16),
                numbers[1],
                numbers[0],
                numbers[2]);
    }

    /** The flag for UTF-8 is often wrong, so the bytes decide. Of the two usual older encodings, the one that gives more letters is taken. */
    static String decodeName(byte[] name) {
        if (CharsetDetector.canDecode(name, UTF_8)) {
            return new String(name, UTF_8);
        }
        String dos = new String(name, DOS);
        String windows = new String(name, CharsetDetector.WINDOWS_1252);
        return countLatinLetters(windows) > countLatinLetters(dos) ? windows : dos;
    }

    private static long countLatinLetters(String text) {
        return text.chars().filter(c -> c <= 0xFF && Character.isLetter(c)).count();
    }

    private static ByteBuffer at(FileChannel file, long position, int length) throws IOException {
        require(position >= 0 && position <= file.size());
        return next(Channels.newInputStream(file.position(position)), length);
    }

    private static ByteBuffer next(InputStream in, int length) throws IOException {
        return ByteBuffer.wrap(bytes(in, length)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] bytes(InputStream in, int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        return bytes;
    }

    private static int unsignedShort(ByteBuffer bytes, int index) {
        return Short.toUnsignedInt(bytes.getShort(index));
    }

    private static long unsignedInt(ByteBuffer bytes, int index) {
        return Integer.toUnsignedLong(bytes.getInt(index));
    }

    private static void require(boolean valid) throws ZipException {
        if (!valid) {
            throw new ZipException();
        }
    }
}
