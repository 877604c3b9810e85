package org.commonplace.testing;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.SSLContext;
import org.commonplace.core.Disk;

/** A mock of an external web site on loopback, for imports to fetch from. */
public final class MockSite implements AutoCloseable {
    private static final InetSocketAddress LOOPBACK = new InetSocketAddress("127.0.0.1", 0);

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<String> requests = new CopyOnWriteArrayList<>();

    public MockSite() {
        this(Disk.call(() -> HttpServer.create(LOOPBACK, 0)));
    }

    public MockSite(SSLContext certificate) {
        this(Disk.call(() -> {
            HttpsServer secure = HttpsServer.create(LOOPBACK, 0);
            secure.setHttpsConfigurator(new HttpsConfigurator(certificate));
            return secure;
        }));
    }

    private MockSite(HttpServer server) {
        this.server = server;
        server.setExecutor(threads);
        server.start();
    }

    /** Registers a handler for the path and returns its URL. */
    public String on(String path, HttpHandler handler) {
        server.createContext(path, exchange -> {
            requests.add(exchange.getRequestURI().toString());
            try (exchange) {
                handler.handle(exchange);
            }
        });
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort() + path;
    }

    public String serve(String path, String type, byte[] body) {
        return on(path, exchange -> {
            exchange.getResponseHeaders().add("Content-Type", type);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        });
    }

    public String redirect(String path, String location) {
        return on(path, exchange -> {
            exchange.getResponseHeaders().add("Location", location);
            exchange.sendResponseHeaders(302, -1);
        });
    }

    public List<String> requests() {
        return requests;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
