package org.commonplace.web.entry;

import java.util.List;
import java.util.function.Function;
import org.commonplace.core.entry.Entry;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.jsoup.nodes.Element;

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

    /** The stored HTML of each of these entries, for feeds. It is given them all so that it can load them at once. */
    default Function<Entry, String> bodies(List<Entry> entries) {
        return entry -> new Element("p").text(entry.summary()).outerHtml();
    }
}
