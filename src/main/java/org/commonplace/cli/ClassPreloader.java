package org.commonplace.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Loads the server's classes on a second thread before they are needed, because start-up itself is single-threaded. */
final class ClassPreloader {
    /** The file in the cache that lists classes in the order in which an earlier start-up loaded them. */
    static final String CLASS_LIST_FILE = "commonplace-preload.txt";

    /** These classes are slow to initialize, and depend on nothing that the server sets up. */
    private static final List<String> CLASSES_TO_INITIALIZE =
            List.of("org.hibernate.grammars.hql.HqlLexer", "org.hibernate.grammars.hql.HqlParser");

    private ClassPreloader() {}

    static void start(Path list) {
        Thread thread = new Thread(() -> preload(list, ClassLoader.getSystemClassLoader()), "class-preloader");
        thread.setDaemon(true);
        thread.start();
    }

    /** No code of a listed class is run, so a list that is stale or damaged does no harm. */
    static void preload(Path list, ClassLoader loader) {
        try {
            Files.readAllLines(list, ISO_8859_1).stream()
                    .filter(line -> !line.startsWith("#") && !line.startsWith("@"))
                    .forEach(line -> load(line.split(" ", 2)[0].replace('/', '.'), false, loader));
        } catch (IOException unreadable) {
            // Without the list, each class is loaded when it is first needed.
        }
        CLASSES_TO_INITIALIZE.forEach(name -> load(name, true, loader));
    }

    private static void load(String name, boolean initialize, ClassLoader loader) {
        try {
            Class.forName(name, initialize, loader);
        } catch (ClassNotFoundException | LinkageError notOnTheClassPath) {
            // Later JDKs list the WAR's classes too.
        }
    }
}
