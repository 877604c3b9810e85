package org.commonplace.core.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Collects the translatable texts of the main source into one gettext template for each blueprint, and one for everything else. */
final class MessageExtractor {
    static final Path MESSAGES = Path.of("src/main/resources/messages");

    private static final String CALL = "(?:\\bpage\\.t(?:Html)?|(?<![\\w.])(?:Message\\.)?(?:msg|mark))\\(\\s*";
    private static final Pattern LITERAL =
            Pattern.compile(CALL + "(?:\"\"\"\\n(.*?)\"\"\"|\"((?:[^\"\\\\]++|\\\\.)*+)\")\\s*(.)", Pattern.DOTALL);
    private static final Pattern OWNER = Pattern.compile("(?:/blueprints|/jte)/(?!web/)(\\w+)/");

    private MessageExtractor() {}

    /** The keys of each owner, with the names of the files that use them. */
    static Map<String, Map<String, Set<String>>> extract() throws IOException {
        Map<String, Map<String, Set<String>>> byOwner = new TreeMap<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|jte)"))
                    .toList()) {
                Matcher owner = OWNER.matcher(file.toString().replace('\\', '/'));
                String name = owner.find() ? owner.group(1) : "core";
                keys(Files.readString(file))
                        .forEach(key -> byOwner.computeIfAbsent(name, unused -> new TreeMap<>())
                                .computeIfAbsent(key, unused -> new TreeSet<>())
                                .add(file.getFileName().toString()));
            }
        }
        return byOwner;
    }

    static List<String> keys(String source) {
        return LITERAL.matcher(source)
                .results()
                .map(call -> {
                    assertThat(call.group(3))
                            .as("what follows the literal in %s", call.group())
                            .isIn(",", ")");
                    return (call.group(1) == null
                                    ? call.group(2)
                                    : call.group(1).stripIndent())
                            .translateEscapes();
                })
                .toList();
    }

    static String toTemplate(Map<String, Set<String>> keys) {
        StringBuilder pot = new StringBuilder("msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n");
        keys.forEach((key, files) -> {
            String english = MessageFormatter.english(key);
            pot.append("\n#: ").append(String.join(" ", files)).append('\n');
            if (!english.equals(key)) {
                pot.append("msgctxt \"").append(key, 0, key.indexOf('|')).append("\"\n");
            }
            pot.append("msgid \"")
                    .append(english.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n"))
                    .append("\"\nmsgstr \"\"\n");
        });
        return pot.toString();
    }
}
