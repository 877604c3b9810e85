package org.commonplace.kit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Loads static files from the class path folders {@code static/<blueprint>}, and from WebJars as {@code webjars/<name>}. */
@ApplicationScoped
public class StaticFiles {
    public static final String PATH = "/static";
    private static final String WEBJARS = "webjars";

    @Inject
    Registry registry;

    private final Map<String, StaticFile> loaded = new ConcurrentHashMap<>();

    /** Finds a file such as {@code blog/editor.js}, if its blueprint is registered. */
    public Optional<StaticFile> find(String name) {
        return Optional.ofNullable(loaded.computeIfAbsent(name, this::load));
    }

    String pathOf(String name) {
        StaticFile file = find(name).orElseThrow(() -> new IllegalArgumentException("No static file '" + name + "'"));
        return PATH + "/" + name + "?v=" + file.hash();
    }

    private @Nullable StaticFile load(String name) {
        String[] segments = name.split("/", 3);
        // The name must have an extension, because some class loaders return a listing for a folder's name.
        if (segments.length < 2 || !UrlPaths.isSafeRelativePath(name) || !name.matches(".*\\.[a-z][a-z0-9]*")) {
            return null;
        }
        try {
            if (segments[0].equals(WEBJARS) && segments.length == 3) {
                return read("META-INF/resources/webjars/%s/%s/%s"
                        .formatted(segments[1], webJarVersion(segments[1]), segments[2]));
            }
            boolean registered = registry.mounts().stream()
                    .anyMatch(mount -> mount.blueprint().name().equals(segments[0]));
            return registered ? read("static/" + name) : null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable StaticFile read(String resource) throws IOException {
        try (InputStream in = open(resource)) {
            return in == null ? null : new StaticFile(in.readAllBytes());
        }
    }

    private static String webJarVersion(String webJar) throws IOException {
        Properties pom = new Properties();
        for (String group : List.of("org.webjars", "org.webjars.npm")) {
            try (InputStream in = open("META-INF/maven/%s/%s/pom.properties".formatted(group, webJar))) {
                if (in != null) {
                    pom.load(in);
                }
            }
        }
        return pom.getProperty("version", "none");
    }

    private static @Nullable InputStream open(String resource) {
        return StaticFiles.class.getClassLoader().getResourceAsStream(resource);
    }
}
