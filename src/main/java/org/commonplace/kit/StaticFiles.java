package org.commonplace.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Loads static files from the class path folders {@code static/<blueprint>}, and from WebJars as {@code webjars/<name>}. */
@ApplicationScoped
public class StaticFiles {
    public static final String PATH = "/static";
    private static final String WEBJARS = "webjars";
    private static final Pattern MODULE_FIELD = Pattern.compile("\"module\":\\s*\"(?:\\./)?([\\w./-]+)\"");

    @Inject
    Registry registry;

    private final Map<String, StaticFile> loaded = new ConcurrentHashMap<>();

    /** Finds a file such as {@code blog/editor.js}, if its blueprint is registered. */
    public Optional<StaticFile> find(String name) {
        return find(name, Set.of());
    }

    /** A module loads those that it imports, so this cannot use {@code computeIfAbsent}. */
    private Optional<StaticFile> find(String name, Set<String> importers) {
        return Optional.ofNullable(loaded.get(name))
                .or(() -> Optional.ofNullable(load(name)).map(content -> {
                    StaticFile file = new StaticFile(isModule(name) ? linkImports(name, content, importers) : content);
                    loaded.put(name, file);
                    return file;
                }));
    }

    private static boolean isModule(String name) {
        return name.endsWith(".mjs")
                || (name.startsWith(WEBJARS + "/")
                        && moduleOf(name.split("/", 3)[1]).equals(Optional.of(name)));
    }

    private byte[] linkImports(String name, byte[] content, Set<String> importers) {
        Set<String> chain = new HashSet<>(importers);
        if (!chain.add(name)) {
            throw new IllegalStateException(
                    "These modules import each other, so they cannot have hashed URLs: " + chain);
        }
        return ModuleImports.rewrite(
                        name,
                        new String(content, UTF_8),
                        target -> (target.contains("/") ? Optional.of(target) : moduleOf(target))
                                .flatMap(module -> find(module, chain).map(file -> module + "?v=" + file.hash())))
                .getBytes(UTF_8);
    }

    /** Returns the file that a WebJar's {@code package.json} names as its module. */
    private static Optional<String> moduleOf(String webJar) {
        return Optional.ofNullable(readFromWebJar(webJar, "package.json"))
                .map(json -> MODULE_FIELD.matcher(new String(json, UTF_8)))
                .filter(Matcher::find)
                .map(field -> String.join("/", WEBJARS, webJar, field.group(1)));
    }

    String pathOf(String name) {
        StaticFile file = find(name).orElseThrow(() -> new IllegalArgumentException("No static file '" + name + "'"));
        return PATH + "/" + name + "?v=" + file.hash();
    }

    private byte @Nullable [] load(String name) {
        String[] segments = name.split("/", 3);
        // The name must have an extension, because some class loaders return a listing for a folder's name.
        if (segments.length < 2 || !UrlPaths.isSafeRelativePath(name) || !name.matches(".*\\.[a-z][a-z0-9]*")) {
            return null;
        }
        if (segments[0].equals(WEBJARS) && segments.length == 3) {
            return readFromWebJar(segments[1], segments[2]);
        }
        boolean registered = registry.mounts().stream()
                .anyMatch(mount -> mount.blueprint().name().equals(segments[0]));
        return registered ? read("static/" + name) : null;
    }

    private static byte @Nullable [] readFromWebJar(String webJar, String file) {
        try {
            return read("META-INF/resources/webjars/%s/%s/%s".formatted(webJar, webJarVersion(webJar), file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte @Nullable [] read(String resource) {
        try (InputStream in = open(resource)) {
            return in == null ? null : in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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
