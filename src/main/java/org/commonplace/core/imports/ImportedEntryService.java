package org.commonplace.core.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.account.User;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.store.Select;

/** Remembers the source of each imported entry. An entry that is deleted or in the bin can be imported again. */
@ExtensionApi
@ApplicationScoped
@Transactional
public class ImportedEntryService {
    @PersistenceContext
    EntityManager em;

    public Optional<Entry> find(User author, String source) {
        return findId(author, source)
                .flatMap(id -> new Select<>(em, Entry.class)
                        .fetch("author")
                        .where("e.id = :id", Map.of("id", id))
                        .first());
    }

    /** It does not load the entry, so that the caller can lock it first. */
    public Optional<Long> findId(User author, String source) {
        return new Select<>(em, ImportedEntry.class)
                        .where(
                                "e.source = :source and exists (select x.id from Entry x where x.id = e.id and x.deletedAt is null)",
                                Map.of("source", hash(author, source)))
                        .values("id", Long.class)
                        .stream()
                        .min(Comparator.naturalOrder());
    }

    public void remember(Entry entry, String source) {
        em.persist(new ImportedEntry(entry, hash(entry.author(), source)));
    }

    private static String hash(User author, String source) {
        return Secrets.hash(author.id() + " " + source);
    }
}
