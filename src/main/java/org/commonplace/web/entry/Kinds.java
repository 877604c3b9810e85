package org.commonplace.web.entry;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.Set;
import org.commonplace.core.entry.ActiveKinds;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.text.Html;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.kit.Parts;
import org.commonplace.kit.Registry;

/** The kinds of entry that the registered blueprints bring. */
@ApplicationScoped
public class Kinds implements ActiveKinds {
    @Inject
    Registry registry;

    @Inject
    Parts parts;

    @Inject
    Links links;

    private Map<String, EntryKind> byName;

    @PostConstruct
    void collect() {
        byName = registry.parts(EntryKind.class).stream()
                .<EntryKind>map(parts::get)
                .collect(toMap(EntryKind::name, kind -> kind));
    }

    @Override
    public Set<String> names() {
        return byName.keySet();
    }

    public EntryKind of(Entry entry) {
        return requireNonNull(byName.get(entry.kind()), entry.kind());
    }

    /** The entry's {@code url}: all that is needed to read it, for whoever may. */
    public Link link(Entry entry) {
        return of(entry).link(entry, links).query("key", entry.key());
    }

    public String htmlForPage(String stored) {
        return Html.forPage(stored, home());
    }

    public String absoluteHtml(Entry entry, String stored) {
        return Html.absolute(stored, home(), link(entry).absolute());
    }

    private String home() {
        return links.to("main.index").absolute();
    }
}
