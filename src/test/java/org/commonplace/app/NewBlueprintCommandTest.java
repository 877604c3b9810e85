package org.commonplace.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.commonplace.core.Disk;
import org.commonplace.core.settings.SetupException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** {@code .ci/run} also builds a generated project and runs its tests. */
class NewBlueprintCommandTest {
    @TempDir
    Path directory;

    @Test
    void itWritesAProjectThatCompiles() throws IOException {
        Path project = directory.resolve("new/project");

        assertThat(run("book_club", project)).isEmpty();

        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", directory.toString()));
        try (Stream<Path> files = Files.walk(project)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(file + Files.readString(file)).doesNotContainPattern("__(name|Name|Title)__");
                Optional.of(file.toString())
                        .filter(name -> name.endsWith(".java"))
                        .ifPresent(arguments::add);
            }
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        assertThat(directory.resolve("org/example/book_club/BookClubIT.class")).exists();
    }

    @Test
    void theProjectUsesTheVersionsOfThisBuild() throws IOException {
        Document ours = Jsoup.parse(Files.readString(Path.of("pom.xml")), Parser.xmlParser());
        Document theirs = Jsoup.parse(new ProjectTemplate("sample").files().get("pom.xml"), Parser.xmlParser());

        assertThat(theirs.getElementsByTag("commonplace.version").text())
                .isEqualTo(ours.select("project > version").text());
        assertThat(theirs.select("plugin:contains(jte-maven) > version").text())
                .isEqualTo(ours.getElementsByTag("jte.version").text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''          | Use up to 40
            Guestbook   | Use up to 40
            guest-book  | Use up to 40
            ../up       | Use up to 40
            2nd         | Use up to 40
            a__b        | Use up to 40
            gästebuch   | Use up to 40
            class       | would not compile
            page        | would not compile
            name        | would not compile
            blog        | already used
            projects    | already used
            search      | already used
            tokens      | already used
            post        | already used
            static      | would not compile
            web         | already used
            """)
    void aBadNameIsRefusedBeforeAnythingIsWritten(String name, String reason) {
        assertThat(run(name, directory.resolve("project"))).contains(reason);
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void aFolderThatIsNotEmptyOrAFileIsRefusedAndLeftAlone() throws IOException {
        Path file = Files.writeString(directory.resolve(".hidden"), "Kept");

        assertThat(run("sample", directory)).contains("not an empty folder");
        assertThat(run("sample", file)).contains("not an empty folder");
        assertThat(run("sample", file.resolve("below"))).contains("cannot be written");
        assertThat(Disk.list(directory)).containsExactly(file);
        assertThat(file).hasContent("Kept");
    }

    /** Returns the reason for a refusal, or an empty string. */
    private static String run(String name, Path target) {
        StringBuilder refusal = new StringBuilder();
        new CommandLine(new NewBlueprintCommand())
                .setExecutionExceptionHandler((failure, command, parsed) ->
                        refusal.append(((SetupException) failure).getMessage()).length())
                .execute(name, target.toString());
        return refusal.toString();
    }
}
