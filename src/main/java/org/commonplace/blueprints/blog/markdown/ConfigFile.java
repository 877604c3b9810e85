package org.commonplace.blueprints.blog.markdown;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.CharsetDetector;
import org.commonplace.core.text.Texts;

/** Reads a site generator's settings and the patterns in them. Unreadable settings are an error, because they may hide pages. */
final class ConfigFile {
    private static final Pattern GLOB_PART = Pattern.compile("\\*\\*/?|\\[!?[^\\[\\]]+]|.", Pattern.DOTALL);

    private ConfigFile() {}

    /** Reads a TOML, YAML or JSON file. Its whole content is the field with the given name. */
    static FrontMatter read(Path file, String name) {
        try {
            return FrontMatter.ofSettings(name, text(file), file.toString().endsWith(".toml"));
        } catch (Refusal invalid) {
            throw unreadable(file, invalid);
        }
    }

    static FrontMatter read(Path file) {
        return read(file, "settings").section("settings");
    }

    static FrontMatter frontMatter(Path file) {
        try {
            return FrontMatter.of(text(file));
        } catch (Refusal invalid) {
            throw unreadable(file, invalid);
        }
    }

    private static Refusal unreadable(Path file, Refusal cause) {
        return new Refusal.Invalid(
                "file", "%s may hide pages, and cannot be read. %s".formatted(file, cause.getMessage()));
    }

    /** Returns the first megabyte of a file. */
    static String text(Path file) {
        return Disk.call(() -> {
            try (InputStream in = Files.newInputStream(file)) {
                byte[] bytes = in.readNBytes(1 << 20);
                return new String(bytes, CharsetDetector.guess(bytes))
                        .replace("\uFEFF", "")
                        .replaceAll("\r\n?", "\n");
            }
        });
    }

    static Path folder(Path top, String name) {
        try {
            return top.resolve(name).normalize();
        } catch (InvalidPathException invalid) {
            throw new Refusal.Invalid(
                    "file",
                    "The folder '%s' in the site's settings is not a valid name".formatted(Texts.printable(name)));
        }
    }

    static Pattern regex(String expression) {
        try {
            return Pattern.compile(expression);
        } catch (PatternSyntaxException invalid) {
            throw new Refusal.Invalid(
                    "file", "The pattern '%s' in the site's settings cannot be read".formatted(expression));
        }
    }

    /** Compiles a glob. A single asterisk matches a slash in Jekyll, but not in Hugo. */
    static Pattern glob(String glob, boolean asteriskMatchesSlash) {
        StringBuilder regex = new StringBuilder("(?s)");
        int openBraces = 0;
        for (String part :
                GLOB_PART.matcher(glob).results().map(found -> found.group()).toList()) {
            regex.append(
                    switch (part) {
                        case "**/" -> "(?:.*/)?";
                        case "**" -> ".*";
                        case "*" -> asteriskMatchesSlash ? ".*" : "[^/]*";
                        case "?" -> ".";
                        case "{" -> "(?:";
                        case "," -> openBraces > 0 ? "|" : ",";
                        case "}" -> ")";
                        default -> part.matches("\\[.+]") ? part.replaceFirst("^\\[!", "[^") : Pattern.quote(part);
                    });
            openBraces += part.equals("{") ? 1 : part.equals("}") ? -1 : 0;
        }
        return regex(regex.toString());
    }
}
