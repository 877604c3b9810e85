package org.commonplace.blueprints.blog.markdown;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonplace.core.Disk;

/** Holds the settings with which Hugo builds a site for production. They may be spread over several files. */
final class HugoConfig {
    private static final String EXTENSION = "\\.(toml|ya?ml|json)";

    /** A folder of pages. Its settings are those of the mount or the language that names it. */
    record ContentFolder(Path path, Optional<String> language, FrontMatter settings) {}

    private final Path top;

    /** The settings of each file, with those that have priority first. */
    private final List<FrontMatter> files = new ArrayList<>();

    HugoConfig(Path top) {
        this.top = top;
        for (Path folder : List.of(top.resolve("config/production"), top.resolve("config/_default"), top)) {
            for (Path file : Files.isDirectory(folder) ? Disk.list(folder) : List.<Path>of()) {
                String name = String.valueOf(file.getFileName());
                if (name.matches("(hugo|config)" + EXTENSION)) {
                    files.add(ConfigFile.read(file));
                } else if (!folder.equals(top)
                        && name.matches("(cascade|languages|markup|module|permalinks)" + EXTENSION)) {
                    // Such a file holds one setting, and may or may not repeat its name.
                    files.add(ConfigFile.read(file));
                    files.add(ConfigFile.read(file, name.replaceFirst(EXTENSION, "")));
                }
            }
        }
    }

    /** Many programs have a file or a folder named config, so that name alone does not identify a site. */
    static boolean existsIn(Path folder) {
        return Stream.of("toml", "yaml", "yml", "json").anyMatch(extension -> {
                    boolean hasConfig = Files.isRegularFile(folder.resolve("config." + extension));
                    return Files.isRegularFile(folder.resolve("hugo." + extension))
                            || (hasConfig && Files.isDirectory(folder.resolve("content")))
                            || (hasConfig && Files.isDirectory(folder.resolve("archetypes")));
                })
                || Files.isDirectory(folder.resolve("config/_default"))
                || (Files.isDirectory(folder.resolve("config")) && Files.isDirectory(folder.resolve("content")));
    }

    Path top() {
        return top;
    }

    <T> Stream<T> all(Function<FrontMatter, Stream<T>> setting) {
        return files.stream().flatMap(setting);
    }

    <T> Optional<T> first(Function<FrontMatter, Optional<T>> setting) {
        return all(file -> setting.apply(file).stream()).findFirst();
    }

    String defaultLanguage() {
        return first(file -> file.text("defaultcontentlanguage")).orElse("en").toLowerCase(Locale.ROOT);
    }

    Stream<String> languages() {
        return all(file -> file.section("languages").fields().keySet().stream()).distinct();
    }

    Stream<FrontMatter> language(String code) {
        return files.stream().map(file -> file.section("languages").section(code));
    }

    List<ContentFolder> contentFolders() {
        List<ContentFolder> mounts = all(file -> file.section("module").sections("mounts"))
                .filter(mount -> mount.text("target").orElse("").matches("content(/.*)?"))
                .map(mount -> folder(mount.text("source").orElse("content"), mount.text("lang"), mount))
                .toList();
        if (!mounts.isEmpty()) {
            return mounts;
        }
        ContentFolder shared =
                folder(first(file -> file.text("contentdir")).orElse("content"), Optional.empty(), FrontMatter.NONE);
        List<ContentFolder> ofLanguages = languages()
                .map(code -> language(code)
                        .flatMap(settings -> settings.text("contentdir").stream())
                        .findFirst()
                        .map(path -> folder(path, Optional.of(code), FrontMatter.NONE))
                        .orElse(shared))
                .toList();
        return ofLanguages.isEmpty() ? List.of(shared) : ofLanguages;
    }

    private ContentFolder folder(String path, Optional<String> language, FrontMatter settings) {
        return new ContentFolder(ConfigFile.folder(top, path), language, settings);
    }
}
