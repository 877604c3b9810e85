package org.commonplace.core.upgrade;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.content.RenderedKind;
import org.commonplace.core.discussion.CommentService;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryText;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.search.SearchIndexer;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.TransactionRunner;

/**
 * Renders and indexes every stored text again. A migration adds this job when the rules for either change. Each run does a few entries
 * and adds the job for the next ones, so that other jobs run in between and a restart loses nothing.
 */
@ApplicationScoped
public class TextRefreshJob implements JobHandler {
    private static final int BATCH_SIZE = 50;

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    Instance<RenderedKind> kinds;

    @Inject
    CommentService comments;

    @Inject
    SearchIndexer indexer;

    @Inject
    SiteProfileService site;

    @Inject
    Changes changes;

    @Inject
    Jobs jobs;

    @Inject
    TransactionRunner transactions;

    @Override
    public String type() {
        return "refresh.texts";
    }

    /** The subject is the id of the last entry that is done. */
    @Override
    public void run(String after) {
        List<Long> ids = transactions.call(
                () -> em.createQuery("select e.id from Entry e where e.id > :after order by e.id", Long.class)
                        .setParameter("after", Long.parseLong(after))
                        .setMaxResults(BATCH_SIZE)
                        .getResultList());
        ids.forEach(id -> transactions.run(() -> entries.lock(id).ifPresent(this::refresh)));
        transactions.run(() -> {
            changes.invalidate(Changes.Reach.LISTS);
            if (ids.size() == BATCH_SIZE) {
                jobs.add(type(), ids.get(BATCH_SIZE - 1));
            } else {
                site.renderAgain();
            }
        });
    }

    private void refresh(Entry locked) {
        comments.renderAgain(locked);
        kinds.stream().filter(kind -> kind.kind().equals(locked.kind())).forEach(kind -> kind.renderAgain(locked));
        Optional.ofNullable(em.find(EntryText.class, locked.id()))
                .ifPresent(text -> indexer.reindex(locked, text.words()));
    }
}
