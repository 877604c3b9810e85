package org.commonplace.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

public final class Ports {
    /** The range lies below the ephemeral ports, because an outgoing connection could take one of those before the server binds it. */
    private static final int FIRST = 20_000;

    private static final int COUNT = 12_000;
    private static final AtomicInteger NEXT =
            new AtomicInteger((int) (ProcessHandle.current().pid() * 257 % COUNT));

    private Ports() {}

    /** Returns a free port that has not been returned before. */
    public static int free() {
        return IntStream.range(0, COUNT)
                .map(attempt -> FIRST + NEXT.getAndIncrement() % COUNT)
                .filter(Ports::isFree)
                .findFirst()
                .orElseThrow();
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException inUse) {
            return false;
        }
    }
}
