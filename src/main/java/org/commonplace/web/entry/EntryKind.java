package org.commonplace.web.entry;

import java.util.List;
import java.util.Map;
import org.commonplace.core.entry.Entry;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;

/** What a blueprint tells the rest of the site about its entries. Add an implementation to the blueprint. */
public interface EntryKind {

    /** The {@code kind} of its entries. It is stored, so it never changes. */
    String name();

    /** The entry's page, without the key of an unlisted one. */
    Link link(Entry entry, Links links);

    /** The template that draws an {@code entry} in a list. */
    default String cardTemplate() {
        return "web/card.jte";
    }

    /** The stored HTML of these entries by id, for feeds, which show the summary of any that is left out. */
    default Map<Long, String> bodies(List<Entry> entries) {
        return Map.of();
    }
}
