package org.commonplace.core.imports;

import java.util.Map;
import java.util.Optional;
import org.commonplace.core.entry.Audience;

/**
 * What the member has chosen for an import.
 *
 * @param audience the widest audience of its entries; empty for the format's default
 * @param siteUrl the address of the old site, or an empty string
 * @param authors user names on this site, by the logins on the old one
 */
public record ImportOptions(
        Optional<Audience> audience,
        boolean fetchMedia,
        String siteUrl,
        boolean keepAuthors,
        Map<String, String> authors) {
    public static final ImportOptions DEFAULT = new ImportOptions(Optional.empty(), false, "", false, Map.of());
}
