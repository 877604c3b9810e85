package org.commonplace.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IncrementalBuildTest {
    private static final String GREETING = "java/sample/Greeting.java";
    private static final String PAGE = "jte/sample/front-page.jte";

    private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
    private final Set<Path> pending = new TreeSet<>();

    @TempDir
    Path main;

    @TempDir
    Path work;

    private Path classes;
    private FileChangeDetector changes;
    private IncrementalBuild build;

    @BeforeEach
    void buildOnePage() throws Exception {
        classes = Files.createDirectories(work.resolve("war/WEB-INF/classes"));
        Path jte = Path.of(TemplateEngine.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        changes = new FileChangeDetector(main);
        build = new IncrementalBuild(main, work, List.of(jte), new PrintStream(messages, true, UTF_8));
        writeGreeting("Hello");
        write(PAGE, "<p>${sample.Greeting.TEXT}</p>");
        assertThat(rebuild()).as(messages::toString).isTrue();
        assertThat(page()).isEqualTo("<p>Hello</p>");
    }

    @Test
    void aChangedTemplateIsCompiled() throws IOException {
        write(PAGE, "<h1>${sample.Greeting.TEXT}</h1>");

        assertThat(rebuild()).isTrue();
        assertThat(page()).isEqualTo("<h1>Hello</h1>");
    }

    @Test
    void aChangedConstantReachesTheClassesThatUseIt() throws IOException {
        writeGreeting("Good morning");

        assertThat(rebuild()).isTrue();
        assertThat(page()).isEqualTo("<p>Good morning</p>");
    }

    @Test
    void aMistakeIsPrintedAndItsFixIsBuilt() throws IOException {
        Files.delete(main.resolve(GREETING));
        assertThat(rebuild()).isFalse();
        assertThat(messages.toString(UTF_8)).contains("JtefrontpageGenerated.java", "error");

        writeGreeting("Back");
        write(PAGE, "@if(true) <p>");
        assertThat(rebuild()).isFalse();
        assertThat(messages.toString(UTF_8)).contains("front-page.jte");

        write(PAGE, "<b>${sample.Greeting.TEXT}</b>");
        assertThat(rebuild()).isTrue();
        assertThat(page()).isEqualTo("<b>Back</b>");
    }

    @Test
    void otherFilesAreCopiedAndDeletedAndAnEditorsOwnAreIgnored() throws IOException {
        Path style = write("resources/static/sample/site.css", "p {}");
        write("webapp/WEB-INF/web.xml", "<web-app/>");
        write("resources/static/sample/.site.css.swp", "");
        assertThat(rebuild()).isTrue();
        assertThat(classes.resolve("static/sample/site.css")).hasContent("p {}");
        assertThat(classes.resolveSibling("web.xml")).hasContent("<web-app/>");

        Files.delete(style);
        assertThat(rebuild()).isTrue();
        assertThat(classes.resolve("static/sample")).isEmptyDirectory();
        assertThat(changes.pollChanges()).isEmpty();
    }

    private boolean rebuild() throws IOException {
        pending.addAll(changes.pollChanges());
        boolean built = build.apply(pending);
        if (built) {
            pending.clear();
        }
        return built;
    }

    private void writeGreeting(String text) throws IOException {
        write(
                GREETING,
                "package sample; public class Greeting { public static final String TEXT = \"" + text + "\"; }");
    }

    private Path write(String name, String content) throws IOException {
        Files.createDirectories(main.resolve(name).getParent());
        return Files.writeString(main.resolve(name), content);
    }

    private String page() {
        StringOutput output = new StringOutput();
        TemplateEngine.createPrecompiled(classes, ContentType.Html, getClass().getClassLoader())
                .render("sample/front-page.jte", Map.of(), output);
        return output.toString();
    }
}
