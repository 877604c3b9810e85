package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;

/** An SMTP server on loopback that accepts mail only over TLS. GreenMail has no STARTTLS and cannot change its certificate. */
public final class MockTlsMailServer implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private final List<String> recipients = new CopyOnWriteArrayList<>();
    private volatile SSLContext tls;

    public MockTlsMailServer(boolean implicitTls, SSLContext certificate) throws IOException {
        tls = certificate;
        Thread thread = new Thread(() -> {
            while (!listener.isClosed()) {
                try (Socket plain = listener.accept()) {
                    Socket first = implicitTls ? startTls(plain) : plain;
                    reply(first, "220 sample");
                    handleSession(first, implicitTls);
                } catch (IOException refusedOrClosed) {
                    // A client that rejects the certificate closes the connection, which some tests expect.
                }
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    public int port() {
        return listener.getLocalPort();
    }

    public void useCertificate(SSLContext certificate) {
        tls = certificate;
    }

    /** Returns the recipients of the messages that were received completely. */
    public List<String> recipients() {
        return recipients;
    }

    private void handleSession(Socket socket, boolean encrypted) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        String recipient = "";
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            if (line.startsWith("EHLO")) {
                reply(socket, encrypted ? "250 sample" : "250-sample\r\n250 STARTTLS");
            } else if (line.equals("STARTTLS")) {
                reply(socket, "220 Ready");
                handleSession(startTls(socket), true);
                return;
            } else if (!encrypted) {
                reply(socket, "530 Must issue STARTTLS first");
            } else if (line.equals("DATA")) {
                reply(socket, "354 Go on");
                if (in.lines().anyMatch("."::equals)) {
                    recipients.add(recipient);
                    reply(socket, "250 Accepted");
                }
            } else {
                recipient = line.startsWith("RCPT") ? line.replaceAll(".*<|>.*", "") : recipient;
                reply(socket, "250 OK");
            }
        }
    }

    private Socket startTls(Socket plain) throws IOException {
        return tls.getSocketFactory().createSocket(plain, null, true);
    }

    private static void reply(Socket socket, String lines) throws IOException {
        socket.getOutputStream().write((lines + "\r\n").getBytes(UTF_8));
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
