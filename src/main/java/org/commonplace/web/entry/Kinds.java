package org.commonplace.web.entry;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.entry.ActiveKinds;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.site.SitePolicy;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.text.StoredHtml;
import org.commonplace.kit.Link;
import org.commonplace.kit.Linker;
import org.commonplace.kit.Links;
import org.commonplace.kit.Parts;
import org.commonplace.kit.RegistrationException;
import org.commonplace.kit.Registry;
import org.commonplace.web.audience.AudienceView;
import org.commonplace.web.feature.Features;
import org.jspecify.annotations.Nullable;

/** Looks up the kinds of entry that the registered blueprints provide. */
@ExtensionApi
@ApplicationScoped
public class Kinds implements ActiveKinds {
    @Inject
    Registry registry;

    @Inject
    Parts parts;

    @Inject
    Links links;

    @Inject
    AudienceView audiences;

    @Inject
    Features features;

    @Inject
    SitePolicyService policies;

    private Map<String, EntryKind> byName;
    private Map<String, Class<?>> classByName;

    @PostConstruct
    void collect() {
        byName = registry.parts(EntryKind.class).stream()
                .<EntryKind>map(parts::get)
                .collect(toMap(EntryKind::name, kind -> kind, Kinds::rejectDuplicate, TreeMap::new));
        classByName = registry.parts(EntryKind.class).stream()
                .collect(toMap(type -> parts.get(type).name(), type -> type));
    }

    @Override
    public Set<String> names() {
        SitePolicy policy = policies.current();
        return policy.hiddenBlueprints().isEmpty()
                ? byName.keySet()
                : byName.keySet().stream()
                        .filter(name -> !features.isHidden(requireNonNull(classByName.get(name)), policy))
                        .collect(toCollection(TreeSet::new));
    }

    @Internal
    @Override
    public Set<String> collectionNames() {
        return byName.values().stream()
                .filter(EntryKind::isCollection)
                .map(EntryKind::name)
                .collect(toCollection(TreeSet::new));
    }

    @Internal
    @Override
    public Set<String> namesOutsideStream() {
        return byName.values().stream()
                .filter(kind -> !kind.isInStream())
                .map(EntryKind::name)
                .collect(toCollection(TreeSet::new));
    }

    @Internal
    public List<String> composerTemplates() {
        return names().stream()
                .flatMap(name -> requireNonNull(byName.get(name)).composerTemplate().stream())
                .toList();
    }

    List<EntryKind> active() {
        return names().stream().map(name -> requireNonNull(byName.get(name))).toList();
    }

    public EntryKind of(Entry entry) {
        return requireNonNull(byName.get(entry.kind()), entry.kind());
    }

    /** Links to the entry's page, with the key that is needed to read an unlisted entry. This is the entry's {@code url}. */
    public Link link(Entry entry) {
        return link(entry, links);
    }

    public Link link(Entry entry, Linker linker) {
        return of(entry).link(entry, linker).query("key", entry.key());
    }

    /** Groups the entries by kind, calls the loader once for each kind, and merges the results. */
    public <V> Map<Long, V> gather(
            List<Entry> entries, BiFunction<EntryKind, List<Entry>, Map<Long, ? extends V>> loader) {
        Map<Long, V> all = new HashMap<>();
        entries.stream()
                .collect(groupingBy(this::of))
                .forEach((kind, entriesOfKind) -> all.putAll(loader.apply(kind, entriesOfKind)));
        return all;
    }

    /** Adjusts the URLs in stored HTML for a page. Pass the key of the entry that the HTML belongs to, if it is unlisted. */
    public String htmlForPage(String stored, @Nullable String key) {
        return StoredHtml.forPage(stored, home(), key);
    }

    public String absoluteHtml(Entry entry, String stored) {
        return StoredHtml.absolute(stored, home(), link(entry).absolute(), entry.key());
    }

    List<Long> groupIdsShown(Entry entry) {
        return entry.visibility() == Visibility.GROUPS ? audiences.groupIdsOf(entry) : List.of();
    }

    private String home() {
        return links.to("main.index").absolute();
    }

    private static EntryKind rejectDuplicate(EntryKind one, EntryKind other) {
        throw new RegistrationException(
                "Two blueprints bring the kind '%s'. Switch one of them off.".formatted(one.name()));
    }
}
