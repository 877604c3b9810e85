package org.commonplace.testing;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.resolve.DirectoryCodeResolver;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.importer.ExplodedImporter;
import org.jboss.shrinkwrap.api.spec.JavaArchive;

/** Provides the jars of the extensions that tests install. */
public final class ExtensionJars {
    /** The guestbook's source as of release 0.1.0. Its jar, beside this folder, was compiled against that release. */
    public static final Path GUESTBOOK = Path.of("src/test/resources/released/0.1.0/guestbook");

    private static final Map<String, Path> JARS =
            new HashMap<>(Map.of("guestbook", GUESTBOOK.resolveSibling("guestbook.jar")));

    private ExtensionJars() {}

    public static synchronized Path named(String name) {
        return JARS.computeIfAbsent(name, ExtensionJars::build);
    }

    /** Adds the extensions' jars to this WAR, which should be a copy of the built one, and changes nothing else in it. */
    public static synchronized void addTo(Path war, List<String> names) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(war)) {
            for (String name : names) {
                Files.copy(named(name), zip.getPath("WEB-INF/lib", name + ".jar"));
            }
        }
    }

    /** Builds a jar from a package in {@code org.example} and a folder in {@code src/test/extensions}. */
    private static Path build(String name) {
        Path source = Path.of("src/test/extensions", name);
        Path templates = BuildSupport.TARGET.resolve("extensions").resolve(name);
        TemplateEngine.create(
                        new DirectoryCodeResolver(source.resolve("jte")),
                        templates,
                        ContentType.Html,
                        null,
                        "gg.jte.generated.precompiled")
                .precompileAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));

        Path jar = templates.resolveSibling(name + ".jar");
        ShrinkWrap.create(JavaArchive.class)
                .addPackage("org.example." + name)
                .as(ExplodedImporter.class)
                .importDirectory(templates.toFile())
                .importDirectory(source.resolve("resources").toFile())
                .as(ZipExporter.class)
                .exportTo(jar.toFile(), true);
        return jar;
    }
}
