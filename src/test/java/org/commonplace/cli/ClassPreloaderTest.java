package org.commonplace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassPreloaderTest {
    @Test
    void itLoadsEachListedClassAndGoesOnAfterADamagedLine(@TempDir Path directory) throws IOException {
        Path list = Files.writeString(
                directory.resolve("list"),
                "# A comment\njava/util/Timer\n@lambda-proxy a b\n\0\u00e9[[\n\nno/Such\njava/util/BitSet id: 7\n");
        List<String> asked = new ArrayList<>();

        ClassPreloader.preload(list, new ClassLoader(null) {
            @Override
            public Class<?> loadClass(String name) throws ClassNotFoundException {
                asked.add(name);
                return super.loadClass(name);
            }
        });

        assertThat(asked).containsSubsequence("java.util.Timer", "no.Such", "java.util.BitSet");
    }
}
