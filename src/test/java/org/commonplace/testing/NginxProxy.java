package org.commonplace.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs nginx on loopback as a round-robin load balancer for the given nodes. */
public final class NginxProxy implements AutoCloseable {
    private final int port = Ports.free();
    private final Process process;

    public NginxProxy(Path directory, Site... nodes) throws IOException {
        Path config = Files.writeString(directory.resolve("nginx.conf"), """
                daemon off;
                master_process off;
                pid nginx.pid;
                events {}
                http {
                    access_log off;
                    client_body_temp_path body; proxy_temp_path proxy; fastcgi_temp_path other; uwsgi_temp_path other; scgi_temp_path other;
                    upstream nodes { %s }
                    server {
                        listen 127.0.0.1:%d;
                        location / {
                            proxy_pass http://nodes;
                            proxy_set_header Host $http_host;
                            add_header X-Node $upstream_addr always;
                        }
                    }
                }
                """.formatted(
                        Stream.of(nodes)
                                .map(node -> "server 127.0.0.1:" + node.port() + ";")
                                .collect(joining(" ")),
                        port));
        process = new ProcessBuilder(
                        "sh", "-c", "PATH=$PATH:/usr/sbin exec nginx -p . -e stderr -c " + config.getFileName())
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(directory.resolve("nginx.log").toFile())
                .start();
        Await.until("nginx listens", () -> {
            assertThat(process.isAlive())
                    .as("nginx, which must be installed, runs")
                    .isTrue();
            return Files.exists(directory.resolve("nginx.pid"));
        });
    }

    public Site site() {
        return new Site(port, "");
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
