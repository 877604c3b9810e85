package org.commonplace.blueprints.imports;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.imports.Import;
import org.commonplace.core.imports.ImportItem;
import org.commonplace.core.imports.ImportQueryService;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.core.imports.Importer;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.web.entry.Kinds;

/** Loads what the pages and the API show of an import. */
@ApplicationScoped
public class ImportReportLoader {
    @Inject
    ImportQueryService queries;

    @Inject
    Importers importers;

    @Inject
    Kinds kinds;

    @Inject
    Links links;

    /** The preview and the numbers of items are empty while a job is working on the import. */
    public record Report(
            Import subject,
            Optional<Importer> importer,
            Audience audience,
            List<ImportQueryService.Planned> planned,
            Map<ImportItem.Outcome, Long> outcomes,
            long changed) {
        public Message count(String noun, long number) {
            return noun.equals(ImportRun.UPDATE)
                    ? msg("{count, plural, one {# earlier entry updated} other {# earlier entries updated}}", number)
                    : importer.map(known -> known.count(noun, number))
                            .orElseGet(() -> msg("{count, plural, one {# item} other {# items}}", number));
        }

        public long number(ImportItem.Outcome outcome) {
            return outcomes.getOrDefault(outcome, 0L);
        }

        public boolean offers(Importer.Trait trait) {
            return importer.filter(known -> known.traits().contains(trait)).isPresent();
        }
    }

    /** The link is empty if the item has no entry, or no longer has one. */
    public record Line(ImportItem item, Optional<Link> link) {}

    Report report(Import subject) {
        boolean isSettled = !subject.state().isActive();
        return new Report(
                subject,
                importers.named(subject.format()),
                queries.audience(subject),
                isSettled && subject.isPreview() ? queries.planned(subject) : List.of(),
                isSettled ? queries.countOutcomes(subject) : Map.of(),
                isSettled ? queries.countChanged(subject) : 0);
    }

    List<Line> lines(User viewer, List<ImportItem> items) {
        Map<Long, Entry> entries = queries.entriesOf(items);
        return items.stream()
                .map(item -> new Line(
                        item,
                        item.entryId()
                                .map(entries::get)
                                .filter(entry -> kinds.names().contains(entry.kind()))
                                .map(entry -> link(viewer, entry))))
                .toList();
    }

    /** An admin may not be allowed to read what they have imported for others, so their link has no title and no key in it. */
    private Link link(User viewer, Entry entry) {
        return viewer.isOperator() || viewer.id() == entry.author().id()
                ? kinds.link(entry)
                : links.to("main.entry", entry.id());
    }
}
