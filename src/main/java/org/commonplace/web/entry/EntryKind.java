package org.commonplace.web.entry;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.commonplace.core.entry.Entry;
import org.commonplace.kit.Link;
import org.commonplace.kit.Linker;

/** What a blueprint tells the rest of the site about its entries. Add an implementation to the blueprint. */
public interface EntryKind {
    /** The {@code kind} of its entries. It is stored, so it never changes. */
    String name();

    /** The entry's page, without the key of an unlisted one. The default one shows its card and its comments. */
    default Link link(Entry entry, Linker links) {
        return links.to("main.entry", entry.id());
    }

    /** The template that draws a {@link Card}, which it gets as {@code card}. */
    default String cardTemplate() {
        return "web/card.jte";
    }

    /** What the cards of these entries need beyond the entry, by id. Load it in one query, through {@code Details}. */
    default Map<Long, ?> cardDetails(List<Entry> entries) {
        return Map.of();
    }

    /** The stored HTML of these entries by id, for feeds, which show the summary of any that is left out. */
    default Map<Long, String> bodies(List<Entry> entries) {
        return Map.of();
    }

    /** Writes an entry into its author's export. By default that is its plain words. */
    default void export(Export export) throws IOException {
        export.markdown(Map.of(), export.words());
    }
}
