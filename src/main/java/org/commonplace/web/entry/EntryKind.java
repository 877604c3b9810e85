package org.commonplace.web.entry;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Formats;
import org.commonplace.core.media.Media;
import org.commonplace.kit.Link;
import org.commonplace.kit.Linker;

/** Describes a blueprint's kind of entry to the rest of the site. Add an implementation to the blueprint. */
@ExtensionApi
public interface EntryKind {
    /** The {@code kind} of its entries. It is stored in the database, so it must never change. */
    String name();

    /** Links to the entry's page, without the key of an unlisted entry. The default page shows its card and its comments. */
    default Link link(Entry entry, Linker links) {
        return links.to("main.entry", entry.id());
    }

    /** The template that renders a {@link Card}, which it receives as {@code card}. */
    default String cardTemplate() {
        return "web/card.jte";
    }

    /** Whether a card depends on its reader only as {@code web/card.jte} does, and has details that are values, so that its HTML can be reused. */
    @Internal
    default boolean hasSharedCard() {
        return false;
    }

    /** Loads the extra data for the cards of these entries, by entry id. Use a single query, through {@code Details}. */
    default Map<Long, ?> cardDetails(List<Entry> entries) {
        return Map.of();
    }

    /** Loads the stored HTML of these entries for feeds, by entry id. A feed shows the summary of any entry that is left out. */
    default Map<Long, String> bodies(List<Entry> entries) {
        return Map.of();
    }

    /** Whether its entries contain other entries, for which they stand in grouped lists. */
    @Internal
    default boolean isCollection() {
        return false;
    }

    /** Whether its entries are news. If not, timelines, feeds and the digest leave them out and no signal announces them, but search finds them. */
    @Internal
    default boolean isInStream() {
        return true;
    }

    /** A template with a form for a new entry, which members get at the top of the home page. It receives the starting {@code audience}. */
    default Optional<String> composerTemplate() {
        return Optional.empty();
    }

    /** Loads the pictures that stand for these entries in an email, by entry id. An entry that is left out gets the first picture that it shows. */
    default Map<Long, Media> previewPictures(Viewer viewer, List<Entry> entries) {
        return Map.of();
    }

    /** Writes the plain texts that describe these entries in an email, by entry id. An entry that is left out gets its summary. */
    default Map<Long, String> previewTexts(Viewer viewer, List<Entry> entries, Formats formats) {
        return Map.of();
    }

    /** Writes an entry into its author's export. By default it writes the entry's plain text. */
    default void export(Export export) throws IOException {
        export.markdown(Map.of(), export.words());
    }

    /** Writes into a member's export what its blueprint stores for them besides entries. */
    default void exportMemberData(MemberFiles files) throws IOException {}
}
