package org.commonplace.core.i18n;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** Keeps the gettext templates in step with the source. {@code -Drecord=messages} rewrites them. */
class CatalogueTest {
    @Test
    void eachTemplateHasExactlyTheTextsOfItsSource() throws IOException {
        Map<String, Map<String, Set<String>>> byOwner = MessageExtractor.extract();
        assertThat(byOwner).containsKeys("core", "blog", "admin");

        for (String owner : byOwner.keySet()) {
            Path file = MessageExtractor.MESSAGES.resolve(owner + "/messages.pot");
            String template = MessageExtractor.toTemplate(byOwner.get(owner));
            if ("messages".equals(System.getProperty("record"))) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, template);
            }
            assertThat(file)
                    .as("run mvn test -Dtest=CatalogueTest -Drecord=messages")
                    .usingCharset(UTF_8)
                    .hasContent(template);
            assertThat(PoParser.parse(template, owner))
                    .containsOnlyKeys(byOwner.get(owner).keySet());
            byOwner.get(owner).keySet().forEach(MessageFormatter::placeholders);
        }
    }

    @Test
    void aTextThatIsJoinedFromPiecesIsNotExtracted() {
        assertThatThrownBy(() -> MessageExtractor.keys("msg(\"Hello, \" + name)"))
                .isInstanceOf(AssertionError.class);
    }

    /** A wrong number of arguments would fail only when the message is shown, which for many refusals no other test causes. */
    @Test
    void eachCallHasAnArgumentForEachPlaceholder() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<Path> sources = new ArrayList<>();
        for (String root : List.of("src/main/java", "target/generated-sources/jte")) {
            try (Stream<Path> files = Files.walk(Path.of(root))) {
                files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
            }
        }
        Map<String, Boolean> calls = new TreeMap<>();
        JavacTask task = (JavacTask) compiler.getTask(
                null,
                null,
                null,
                null,
                null,
                compiler.getStandardFileManager(null, null, UTF_8).getJavaFileObjectsFromPaths(sources));
        new TreeScanner<Void, Void>() {
            @Override
            public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
                if (call.getMethodSelect().toString().matches("msg|page\\.t(Html)?")
                        && call.getArguments().get(0) instanceof LiteralTree key) {
                    calls.put(
                            call.toString(),
                            MessageFormatter.placeholders((String) key.getValue())
                                            .size()
                                    == call.getArguments().size() - 1);
                }
                return super.visitMethodInvocation(call, unused);
            }
        }.scan(task.parse(), null);

        assertThat(calls).hasSizeGreaterThan(500);
        assertThat(calls.keySet().stream().filter(call -> !calls.get(call))).isEmpty();
    }

    /** This also covers the branches of a template that {@link PseudoLocaleIT} does not reach. */
    @Test
    void noTemplateHoldsATextOfItsOwn() throws IOException {
        Pattern written = Pattern.compile("writeContent\\(\"(.*)\"\\);");
        try (Stream<Path> files = Files.walk(Path.of("target/generated-sources/jte"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".java")))
                    .hasSizeGreaterThan(100)
                    .allSatisfy(file -> {
                        String html = written.matcher(Files.readString(file))
                                .results()
                                .map(found -> found.group(1).translateEscapes())
                                .collect(joining());
                        assertThat(UntranslatedText.in(Jsoup.parse(html)))
                                .as(file.toString())
                                .isEmpty();
                    });
        }
    }

    @Test
    void noScriptOrStylesheetHoldsASentence() throws IOException {
        Pattern words = Pattern.compile(
                "[\"'`](?:[A-Z][a-z]+ [a-z]+|[A-Z][a-z]+[.…:])|(?:textContent|title|alt) = [\"'`][A-Z]|content: \"[A-Za-z]");
        try (Stream<Path> files = Files.walk(Path.of("src/main/resources/static"))) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(js|css)")))
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(Files.readString(file)
                                    .replaceAll("(?s)/\\*.*?\\*/|(?m)(^| )// [^\\n]*|font[^;]*;", ""))
                            .as(file.toString())
                            .doesNotContainPattern(words));
        }
    }
}
