package org.commonplace.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The JDK and the options that a test's server or command runs with. */
record JvmConfig(Path home, List<String> options) {

    /** The options give a quick start. The unusual time zone and language expose code that relies on the server's defaults. */
    static final JvmConfig DEFAULT = new JvmConfig(
            Path.of(System.getProperty("java.home")),
            List.of(
                    "-XX:TieredStopAtLevel=1",
                    "-XX:+UseSerialGC",
                    "-Xmx512m",
                    "-Duser.timezone=Asia/Kathmandu",
                    "-Duser.language=tr",
                    "-Duser.country=TR"));

    JvmConfig withHome(Path otherHome) {
        return new JvmConfig(otherHome, options);
    }

    JvmConfig with(String option) {
        return new JvmConfig(
                home, Stream.concat(options.stream(), Stream.of(option)).toList());
    }

    /** Returns the options in the format of {@code JAVA_OPTS}. */
    String optionLine() {
        return String.join(" ", options);
    }
}
