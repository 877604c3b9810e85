package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** An SMTP server on loopback whose replies a test chooses. GreenMail cannot do that. */
public final class MockRefusingMailServer implements AutoCloseable {
    private static final Map<String, String> USUAL = Map.of(
            "CONNECT", "220 sample",
            "EHLO", "250-sample\r\n250 AUTH PLAIN",
            "AUTH", "235 Welcome",
            "DATA", "354 Go on");

    private final ServerSocket listener = new ServerSocket();
    private final List<String> commands = new CopyOnWriteArrayList<>();
    private final Map<String, String> replies;
    private final Thread thread;
    private volatile Socket session = new Socket();

    /** The replies are by command. {@code CONNECT} stands for the greeting, and a full stop for the end of the message. */
    public MockRefusingMailServer(int port, Map<String, String> replies) throws IOException {
        this.replies = replies;
        listener.setReuseAddress(true);
        listener.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        thread = new Thread(() -> {
            while (!listener.isClosed()) {
                try (Socket socket = listener.accept()) {
                    session = socket;
                    handleSession(socket);
                } catch (IOException closed) {
                    // A client may close the connection after a refusal.
                }
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    public int port() {
        return listener.getLocalPort();
    }

    public List<String> commands() {
        return commands;
    }

    private void handleSession(Socket socket) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        reply(socket, "CONNECT");
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            commands.add(line);
            if (reply(socket, line.replaceFirst(" .*", "")).startsWith("354")
                    && in.lines().anyMatch("."::equals)) {
                reply(socket, ".");
            }
        }
    }

    private String reply(Socket socket, String command) throws IOException {
        String reply = replies.getOrDefault(command, USUAL.getOrDefault(command, "250 OK"));
        socket.getOutputStream().write((reply + "\r\n").getBytes(UTF_8));
        return reply;
    }

    /** The port is free only once the thread has returned from {@code accept}. */
    @Override
    public void close() throws IOException {
        listener.close();
        session.close();
        Await.until("the mail server has stopped", () -> !thread.isAlive());
    }
}
