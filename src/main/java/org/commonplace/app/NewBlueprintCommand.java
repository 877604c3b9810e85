package org.commonplace.app;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.commonplace.core.Disk;
import org.commonplace.core.settings.SetupException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "new-blueprint",
        description = "Write a Maven project with a working blueprint and its test. It needs no site.")
final class NewBlueprintCommand implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "NAME",
            description = "The blueprint's name, in a-z, 0-9 and _, such as guestbook.")
    String name = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DIR",
            description = "A new or empty folder. The default is ./NAME.")
    @Nullable
    Path directory;

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public Integer call() {
        Map<String, String> files = new ProjectTemplate(name).files();
        Path target = requireNonNullElse(directory, Path.of(name));
        try {
            if (Files.exists(target)
                    && !(Files.isDirectory(target) && Disk.list(target).isEmpty())) {
                throw new SetupException(target + " is not an empty folder. Name a new or empty one.");
            }
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.createDirectories(target.resolve(file.getKey()).getParent());
                Files.writeString(target.resolve(file.getKey()), file.getValue());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new SetupException("The project cannot be written to %s: %s.".formatted(target, e.getMessage()), e);
        }
        requireNonNull(spec)
                .commandLine()
                .getOut()
                .printf(
                        "Wrote the project to %s. Run 'mvn verify' there, and see its README.md for the next steps.%n",
                        target);
        return 0;
    }
}
