package org.commonplace.blueprints.admin.commands;

import java.io.OutputStream;
import java.net.http.HttpRequest.BodyPublishers;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.text.ByteSizeFormatter;

/** Sends what is written to it to the site, in parts. Closing it sends the last part. */
final class RestoreUpload extends OutputStream {
    /** A part must be smaller than WildFly's default limit on the size of a request. */
    private static final int PART_BYTES = 8 << 20;

    private final SiteClient site;
    private final String route;
    private final Terminal terminal;
    private final byte[] part = new byte[PART_BYTES];
    private int filled;
    private long sent;

    RestoreUpload(SiteClient site, String route, Terminal terminal) {
        this.site = site;
        this.route = route;
        this.terminal = terminal;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, PART_BYTES - filled);
            System.arraycopy(bytes, offset + done, part, filled, count);
            done += count;
            filled += count;
            if (filled == PART_BYTES) {
                sendPart();
            }
        }
    }

    @Override
    public void close() {
        if (filled > 0) {
            sendPart();
        }
    }

    private void sendPart() {
        site.send("PUT", route + "?offset=" + sent, "application/zip", BodyPublishers.ofByteArray(part, 0, filled));
        sent += filled;
        filled = 0;
        terminal.progress("Sent " + ByteSizeFormatter.of(sent));
    }
}
