package org.commonplace.core.archive;

import static java.util.stream.Collectors.groupingBy;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a file by the path that an export's own data gives for it. That path may lack folders at the start. */
public final class ArchiveIndex {
    private final Map<String, List<ArchiveFile>> byName;

    public ArchiveIndex(Archive archive) {
        byName = archive.files().stream().collect(groupingBy(ArchiveFile::name));
    }

    public Optional<ArchiveFile> find(String path) {
        String ending = "/" + Normalizer.normalize(path, Normalizer.Form.NFC).replaceFirst("^/+", "");
        return byName.getOrDefault(ending.substring(ending.lastIndexOf('/') + 1), List.of()).stream()
                .filter(file -> ("/" + file.path()).endsWith(ending))
                .findFirst();
    }
}
