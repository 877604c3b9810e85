package org.commonplace.core.imports;

import static org.commonplace.core.i18n.Message.msg;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.i18n.Message;

/** Chooses the importer for an archive, or says why there is none. */
final class FormatRecogniser {
    private FormatRecogniser() {}

    /** If the caller expects any formats, an export in another one is refused. */
    static Importer recognise(Archive archive, List<Importer> importers, List<String> expected) {
        List<Importer> wanted = importers.stream()
                .filter(importer -> expected.isEmpty() || expected.contains(importer.name()))
                .toList();
        Optional<Importer> found = Stream.concat(wanted.stream(), importers.stream())
                .distinct()
                .filter(importer -> importer.recognises(archive))
                .findFirst();
        if (found.filter(wanted::contains).isPresent()) {
            return found.get();
        }
        List<String> products = wanted.stream().map(Importer::product).toList();
        throw new Refusal.Malformed(found.map(other ->
                        msg("This is an export from {product}, and not from {expected}", other.product(), products))
                .orElseGet(() -> explain(archive, products)));
    }

    private static Message explain(Archive archive, List<String> products) {
        if (!archive.unsafeFiles().isEmpty()) {
            return msg(
                    "The name {file} leads out of the zip's folder",
                    archive.unsafeFiles().get(0).path());
        }
        if (archive.files().stream().allMatch(file -> file.size() == 0)) {
            return msg("The file is empty");
        }
        if (archive.files().stream().anyMatch(file -> file.name().matches("(?is).*\\.(tgz|tar|tar\\.gz|7z|rar)"))) {
            return msg("Only zips can be imported. Ask for the export as a zip, or unpack it and zip it again");
        }
        if (archive.files().stream().allMatch(file -> file.extension().matches("zip|paprikarecipes"))) {
            return msg(
                    "This is not a whole zip, or it has only other zips in it. Upload the files as you downloaded them");
        }
        return msg("This is not an export from any of these: {products}", products);
    }
}
