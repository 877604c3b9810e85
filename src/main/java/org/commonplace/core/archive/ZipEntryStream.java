package org.commonplace.core.archive;

import static org.commonplace.core.i18n.Message.msg;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.commonplace.core.Refusal;
import org.jspecify.annotations.Nullable;

/** Unpacks one file of a zip, and checks it against the size and the CRC in the zip's directory. */
final class ZipEntryStream extends InputStream {
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final InputStream data;
    private final boolean deflated;
    private final String name;
    private final int crc;
    private long remaining;

    ZipEntryStream(InputStream stored, boolean deflated, String name, long size, int crc) {
        data = deflated ? new InflaterInputStream(stored, inflater, 16 * 1024) : stored;
        this.deflated = deflated;
        this.name = name;
        this.crc = crc;
        remaining = size;
    }

    static Refusal damaged(String name, @Nullable Throwable cause) {
        return new Refusal.Malformed(msg("{file} is damaged. Download the export again", name), cause);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        if (remaining == 0) {
            return -1;
        }
        try {
            int read = data.read(buffer, offset, (int) Math.min(length, remaining));
            if (read < 0) {
                throw damaged(name, null);
            }
            checksum.update(buffer, offset, read);
            remaining -= read;
            if (remaining == 0 && deflated && data.read() >= 0) {
                throw new Refusal.TooLarge(msg("{file} unpacks to more than the size that its zip gives", name));
            }
            if (remaining == 0 && (int) checksum.getValue() != crc) {
                throw damaged(name, null);
            }
            return read;
        } catch (ZipException | EOFException e) {
            throw damaged(name, e);
        }
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        data.close();
    }
}
