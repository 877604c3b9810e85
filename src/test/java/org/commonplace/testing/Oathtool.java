package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.commonplace.core.Disk;

/** Runs oathtool, an independent implementation of RFC 6238. */
public final class Oathtool {
    private Oathtool() {}

    public static boolean isInstalled() {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "oathtool")));
    }

    public static String code(String secret, Instant time) {
        return Disk.call(() -> new String(
                        new ProcessBuilder("oathtool", "--totp", "--base32", "--now=@" + time.getEpochSecond(), secret)
                                .start()
                                .getInputStream()
                                .readAllBytes(),
                        UTF_8))
                .strip();
    }
}
