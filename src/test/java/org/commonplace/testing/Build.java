package org.commonplace.testing;

import java.nio.file.Path;
import java.util.List;

/** What the build has made, and how tests run it. */
public final class Build {
    public static final Path TARGET = Path.of("target").toAbsolutePath();
    public static final Path WAR = TARGET.resolve("commonplace.war");
    public static final Path DIST = TARGET.resolve("dist");

    /** A quick start, and a zone and language that show up code which relies on the server's. */
    static final List<String> JVM_OPTIONS = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Duser.timezone=Asia/Kathmandu",
            "-Duser.language=tr",
            "-Duser.country=TR");

    private Build() {}
}
