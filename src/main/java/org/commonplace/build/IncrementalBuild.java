package org.commonplace.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.util.stream.Collectors.joining;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.resolve.DirectoryCodeResolver;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.commonplace.core.Disk;

/** Brings an unpacked WAR up to date with changed source files. Unlike Maven's build, it runs no linter and no null check. */
final class IncrementalBuild {
    private static final String TEMPLATE_PACKAGE = "gg.jte.generated.precompiled";

    private final Path main;
    private final Path war;
    private final Path classes;
    private final Path generated;
    private final List<Path> libraries;
    private final PrintStream messages;

    /** The work directory has the unpacked WAR in {@code war}, and {@code main} is Maven's {@code src/main}. */
    IncrementalBuild(Path main, Path work, List<Path> libraries, PrintStream messages) {
        this.main = main;
        this.war = work.resolve("war");
        this.classes = war.resolve("WEB-INF/classes");
        this.generated = work.resolve("templates");
        this.libraries = libraries;
        this.messages = messages;
    }

    /** Prints the errors and returns false on failure. The next call must then pass the same files, and any that have changed since. */
    boolean apply(Set<Path> changed) throws IOException {
        Set<String> types = new TreeSet<>();
        for (Path file : changed) {
            Path relative = main.relativize(file);
            Path inside = relative.getNameCount() > 1 ? relative.subpath(1, relative.getNameCount()) : relative;
            switch (relative.getName(0).toString()) {
                case "java" -> types.add(typeOf(inside));
                case "jte" -> types.add(templateTypeOf(inside));
                case "resources" -> copyOrDelete(file, classes.resolve(inside));
                case "webapp" -> copyOrDelete(file, war.resolve(inside));
                default -> {}
            }
        }
        return types.isEmpty() || (generateTemplates() && compile(types));
    }

    /** Returns the top-level type of a source or class file, with slashes as separators, as in class files. */
    private static String typeOf(Path file) {
        return file.toString().replace(File.separatorChar, '/').replaceFirst("(\\$.*)?\\.(java|class)$", "");
    }

    private static String templateTypeOf(Path template) {
        String name = template.getFileName().toString().replaceAll("\\.jte$|[-.]", "");
        return TEMPLATE_PACKAGE.replace('.', '/') + "/"
                + typeOf(template.resolveSibling("Jte" + name + "Generated.java"));
    }

    private static void copyOrDelete(Path source, Path copy) throws IOException {
        if (Files.exists(source)) {
            Files.createDirectories(copy.resolve("..").normalize());
            Files.copy(source, copy, REPLACE_EXISTING);
        } else {
            Files.deleteIfExists(copy);
        }
    }

    private boolean generateTemplates() {
        Disk.delete(generated);
        try {
            TemplateEngine.create(
                            new DirectoryCodeResolver(main.resolve("jte")),
                            generated,
                            ContentType.Html,
                            null,
                            TEMPLATE_PACKAGE)
                    .generateAll();
            return true;
        } catch (TemplateException e) {
            messages.println(e.getMessage());
            return false;
        }
    }

    /** Also recompiles the types that use a changed type, so that they see a changed signature or constant. */
    private boolean compile(Set<String> changed) throws IOException {
        Set<String> stale = new TreeSet<>(changed);
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                String type = typeOf(classes.relativize(file));
                if (changed.contains(type)) {
                    Files.delete(file);
                } else if (changed.stream().anyMatch(Files.readString(file, ISO_8859_1)::contains)) {
                    stale.add(type);
                }
            }
        }
        List<String> sources = stale.stream()
                .flatMap(type -> Stream.of(main.resolve("java"), generated).map(root -> root.resolve(type + ".java")))
                .filter(Files::exists)
                .map(Path::toString)
                .toList();
        return sources.isEmpty() || javac(sources);
    }

    private boolean javac(List<String> sources) {
        String classPath = Stream.concat(Stream.of(classes), libraries.stream())
                .map(Path::toString)
                .collect(joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-encoding", "UTF-8", "-parameters", "-g"));
        arguments.addAll(List.of("-proc:none", "-nowarn", "-cp", classPath, "-d", classes.toString()));
        arguments.addAll(sources);
        return ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new))
                == 0;
    }
}
