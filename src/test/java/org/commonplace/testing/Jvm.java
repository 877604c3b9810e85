package org.commonplace.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The JDK and the options that a test's server or command runs with. */
record Jvm(Path home, List<String> options) {

    /** The options give a quick start. The unusual time zone and language expose code that relies on the server's defaults. */
    static final Jvm DEFAULT = new Jvm(
            Path.of(System.getProperty("java.home")),
            List.of(
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-Xmx512m",
                    "-Duser.timezone=Asia/Kathmandu",
                    "-Duser.language=tr",
                    "-Duser.country=TR"));

    Jvm withHome(Path otherHome) {
        return new Jvm(otherHome, options);
    }

    Jvm with(String option) {
        return new Jvm(home, Stream.concat(options.stream(), Stream.of(option)).toList());
    }

    /** Returns the options in the format of {@code JAVA_OPTS}. */
    String optionLine() {
        return String.join(" ", options);
    }
}
