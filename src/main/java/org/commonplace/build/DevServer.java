package org.commonplace.build;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.jspecify.annotations.Nullable;

/** {@code mvn -Pserve}: runs the built site in the development profile, and restarts it when a file in {@code src/main} changes. */
public final class DevServer {
    private static final int POLL_MILLIS = 300;

    /** A JVM exits with these codes after Ctrl-C and after SIGTERM. */
    private static final Set<Integer> STOP_EXIT_CODES = Set.of(130, 143);

    private final Path target;
    private final Path work;
    private volatile @Nullable Process server;

    private DevServer(Path target) {
        this.target = target;
        this.work = target.resolve("dev");
    }

    /** The arguments are Maven's {@code src/main} and {@code target} directories. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        new DevServer(Path.of(arguments[1])).run(Path.of(arguments[0]));
    }

    private void run(Path main) throws IOException, InterruptedException {
        FileChangeDetector changes = new FileChangeDetector(main);
        IncrementalBuild build = new IncrementalBuild(main, work, libraries(), System.out);
        unpackWar();
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        Process first = start();
        Process running = first;
        Set<Path> pending = new TreeSet<>();
        while (running.isAlive() || !STOP_EXIT_CODES.contains(running.exitValue())) {
            if (running.equals(first) && !running.isAlive()) {
                throw new IllegalStateException("The site did not start. The line above says why.");
            }
            Thread.sleep(POLL_MILLIS);
            Set<Path> changed = changes.pollChanges();
            if (!changed.isEmpty()) {
                pending.addAll(changed);
                System.out.println("Building "
                        + pending.stream().map(main::relativize).limit(5).toList());
                if (build.apply(pending)) {
                    pending.clear();
                    stop();
                    running = start();
                } else {
                    System.out.println("The site keeps its last version. Fix the error and save again.");
                }
            }
        }
    }

    /** Maven has put the project's dependencies on this class's own class path. */
    private static List<Path> libraries() {
        return Stream.of(((URLClassLoader) DevServer.class.getClassLoader()).getURLs())
                .map(url -> Path.of(URI.create(url.toString())))
                .filter(Files::isRegularFile)
                .toList();
    }

    /** Works on a copy, so that Maven never treats a class that was compiled without its checks as up to date. */
    private void unpackWar() throws IOException {
        Disk.delete(work);
        Files.createDirectories(work);
        try (FileSystem zip = FileSystems.newFileSystem(target.resolve("commonplace.war"));
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            for (Path file : files.toList()) {
                Files.copy(file, work.resolve("war" + file));
            }
        }
    }

    private Process start() throws IOException {
        Path script = target.resolve(File.separatorChar == '/' ? "dist/bin/commonplace" : "dist/bin/commonplace.cmd");
        ProcessBuilder builder = new ProcessBuilder(
                        script.toString(), "serve", "--war", work.resolve("war").toString())
                .inheritIO();
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // C1 alone starts sooner, and a developer's site has no load for C2 to speed up.
        builder.environment()
                .merge(
                        "JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1 -Dcommonplace.profile=development",
                        (theirs, ours) -> ours + " " + theirs);
        Process started = builder.start();
        server = started;
        return started;
    }

    /** Stops the child processes too, because on Windows the JVM is a child of the script. */
    private void stop() {
        Process running = server;
        if (running != null) {
            List<ProcessHandle> processes = Stream.concat(running.descendants(), Stream.of(running.toHandle()))
                    .toList();
            processes.forEach(ProcessHandle::destroy);
            running.onExit().join();
        }
    }
}
