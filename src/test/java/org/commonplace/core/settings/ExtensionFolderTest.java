package org.commonplace.core.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.commonplace.testing.ExtensionJars;
import org.commonplace.testing.SampleConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtensionFolderTest {
    @TempDir
    Path data;

    @Test
    void itIsInTheDataDirectoryAndNeedNotExist() {
        ExtensionFolder folder = ExtensionFolder.read(
                new SettingSource(name -> Optional.empty()), SampleConfig.settings(Map.of("DATA", data.toString())));

        assertThat(folder.path()).isEqualTo(data.resolve("extensions"));
        assertThat(folder.jars()).isEmpty();
    }

    @Test
    void aFolderThatIsNamedMustExist() {
        SettingSource source =
                new SettingSource(name -> Optional.of(data.resolve("missing").toString()));

        assertThatThrownBy(() -> ExtensionFolder.read(source, SampleConfig.settings(Map.of())))
                .hasMessageContaining("COMMONPLACE_EXTENSIONS");
    }

    @Test
    void onlyVisibleJarsCount() throws IOException {
        Path jar = Files.copy(ExtensionJars.named("guestbook"), data.resolve("Guest book.JAR"));
        Files.writeString(data.resolve("._guestbook.jar"), "metadata");
        Files.writeString(data.resolve("README.txt"), "text");

        assertThat(new ExtensionFolder(data).jars()).containsExactly(jar);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100})
    void aDamagedJarIsNamed(int bytes) throws IOException {
        Files.write(
                data.resolve("cut.jar"), Arrays.copyOf(Files.readAllBytes(ExtensionJars.named("guestbook")), bytes));

        assertThatThrownBy(new ExtensionFolder(data)::jars)
                .isInstanceOf(SetupException.class)
                .hasMessageContaining("cut.jar is damaged");
    }
}
