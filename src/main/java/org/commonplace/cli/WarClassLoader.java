package org.commonplace.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.settings.local.LocalSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/**
 * Loads classes straight from the WAR and the jars in it, so that an extension's commands come with its jar. The Jakarta
 * APIs come from the server's jar, which is on the class path.
 */
final class WarClassLoader extends ClassLoader {
    private static final String COMMANDS = "org.commonplace.app.ApplicationCommands";

    /** The launcher and the commands must share one copy of the classes in these packages. */
    private static final List<String> PARENT_FIRST_PREFIXES =
            List.of("java.", "javax.", "jakarta.", "picocli.", "org.commonplace.");

    private final List<Path> roots = new ArrayList<>();

    WarClassLoader(Path war, List<Path> extensions) throws IOException {
        super(WarClassLoader.class.getClassLoader());
        Path inside = open(war).resolve("WEB-INF");
        roots.add(inside.resolve("classes"));
        try (Stream<Path> jars = Files.list(inside.resolve("lib"))) {
            for (Path jar : jars.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                roots.add(open(jar));
            }
        }
        for (Path jar : extensions) {
            roots.add(open(jar));
        }
    }

    static void addCommandsTo(CommandLine commands) throws IOException {
        WarClassLoader loader = new WarClassLoader(Distribution.file("lib/commonplace.war"), trustedExtensions());
        Thread.currentThread().setContextClassLoader(loader);
        try {
            loader.loadClass(COMMANDS).getMethod("addTo", CommandLine.class).invoke(null, commands);
        } catch (ReflectiveOperationException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            throw cause instanceof SetupException known
                    ? known
                    : new SetupException("The blueprints' commands cannot be loaded: " + cause, cause);
        }
    }

    /** A problem with an extension is only reported, so that the site can still be backed up. */
    private static List<Path> trustedExtensions() throws IOException {
        List<Path> trusted = new ArrayList<>();
        try {
            for (Path jar : LocalSettings.extensionFolder().jars()) {
                // A command that root runs must not execute code that the site's own account could have written.
                if (System.getProperty("user.name").equals("root")
                        && !Files.getOwner(jar).getName().equals("root")) {
                    System.err.println("The commands in " + jar + " are not loaded, because root does not own it.");
                } else {
                    trusted.add(jar);
                }
            }
        } catch (SetupException e) {
            LocalSettings.read(); // A wrong setting still ends the command, and is then reported once.
            System.err.println(e.getMessage());
        }
        return trusted;
    }

    private static Path open(Path zip) throws IOException {
        return FileSystems.newFileSystem(zip, Map.of("releaseVersion", "runtime"))
                .getPath("/");
    }

    /** Searches the WAR first, so that an extension gets its own version of a library that the server also has. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        boolean ownCopy = PARENT_FIRST_PREFIXES.stream().noneMatch(name::startsWith)
                && findLoadedClass(name) == null
                && findClassFile(name).isPresent();
        return ownCopy ? findClass(name) : super.loadClass(name, resolve);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        Path file = findClassFile(name).orElseThrow(() -> new ClassNotFoundException(name));
        try {
            byte[] bytes = Files.readAllBytes(file);
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    @Override
    protected @Nullable URL findResource(String name) {
        return find(name).findFirst().map(WarClassLoader::toUrl).orElse(null);
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        return Collections.enumeration(find(name).map(WarClassLoader::toUrl).toList());
    }

    private Optional<Path> findClassFile(String name) {
        return find(name.replace('.', '/') + ".class").findFirst();
    }

    private Stream<Path> find(String name) {
        return roots.stream().map(root -> root.resolve(name)).filter(Files::exists);
    }

    /** Uses a custom URL handler, because the JDK's {@code jar:} URLs cannot address a jar inside a jar. */
    private static URL toUrl(Path file) {
        try {
            return new URL("war", "", -1, file.toString(), new URLStreamHandler() {
                @Override
                protected URLConnection openConnection(URL url) {
                    return new URLConnection(url) {
                        @Override
                        public void connect() {}

                        @Override
                        public InputStream getInputStream() throws IOException {
                            return Files.newInputStream(file);
                        }
                    };
                }
            });
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }
}
