package org.commonplace.blueprints.imports;

import java.util.List;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.imports.ImportOptions;

/** The options that can be given when an import is created and when it is started. A field that is left out keeps its value. */
interface ImportChoices {
    Optional<Visibility> visibility();

    Optional<List<Long>> groupIds();

    Optional<Boolean> fetchMedia();

    Optional<String> siteUrl();

    Optional<Boolean> keepAuthors();

    static ImportOptions apply(ImportChoices sent, ImportOptions before) {
        return new ImportOptions(
                audience(sent.visibility(), sent.groupIds()).or(before::audience),
                sent.fetchMedia().orElse(before.fetchMedia()),
                sent.siteUrl().orElse(before.siteUrl()).strip(),
                sent.keepAuthors().orElse(before.keepAuthors()),
                before.authors());
    }

    static Optional<Audience> audience(Optional<Visibility> visibility, Optional<List<Long>> groupIds) {
        Problems problems = new Problems();
        Audience audience = Audience.of(Visibility.PRIVATE).with(visibility, groupIds, problems);
        problems.refuseIfAny();
        return Optional.of(audience).filter(Audience::chosen);
    }
}
