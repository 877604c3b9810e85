package org.commonplace.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The JDK and the options that a test's server or command runs with. */
record Jvm(Path home, List<String> options) {

    /** A quick start, and a zone and language that show up code which relies on the server's. */
    static final Jvm USUAL = new Jvm(
            Path.of(System.getProperty("java.home")),
            List.of(
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-Xmx512m",
                    "-Duser.timezone=Asia/Kathmandu",
                    "-Duser.language=tr",
                    "-Duser.country=TR"));

    Jvm at(Path otherHome) {
        return new Jvm(otherHome, options);
    }

    Jvm with(String option) {
        return new Jvm(home, Stream.concat(options.stream(), Stream.of(option)).toList());
    }

    /** As {@code JAVA_OPTS} takes them. */
    String optionLine() {
        return String.join(" ", options);
    }
}
