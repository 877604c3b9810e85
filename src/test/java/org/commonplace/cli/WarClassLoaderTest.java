package org.commonplace.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class WarClassLoaderTest {
    @Test
    void aLibraryInTheWarWinsOverTheClassPathUnlessTheLauncherSharesIt(@TempDir Path directory) throws Exception {
        Path war = directory.resolve("sample.war");
        ShrinkWrap.create(WebArchive.class)
                .addAsLibrary(
                        ShrinkWrap.create(JavaArchive.class, "library.jar").addClasses(Tag.class, CommandLine.class))
                .as(ZipExporter.class)
                .exportTo(war.toFile());

        WarClassLoader loader = new WarClassLoader(war, List.of());

        assertThat(loader.loadClass(Tag.class.getName()).getClassLoader()).isSameAs(loader);
        assertThat(loader.loadClass(Tag.class.getName())).isSameAs(loader.loadClass(Tag.class.getName()));
        assertThat(loader.loadClass(CommandLine.class.getName())).isSameAs(CommandLine.class);
        assertThat(loader.loadClass(Test.class.getName())).isSameAs(Test.class);
    }
}
