package org.commonplace.core.upgrade;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.Optional;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.content.RenderedKind;
import org.commonplace.core.discussion.CommentService;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryText;
import org.commonplace.core.search.SearchIndexer;
import org.commonplace.core.site.SiteProfileService;

/** Renders and indexes every stored text again. A migration adds this job when the rules for either change. */
@ApplicationScoped
public class TextRefreshJob extends EntryBatchJob {
    private static final int BATCH_SIZE = 50;

    @Inject
    Instance<RenderedKind> kinds;

    @Inject
    CommentService comments;

    @Inject
    SearchIndexer indexer;

    @Inject
    SiteProfileService site;

    public TextRefreshJob() {
        super(Entry.class, BATCH_SIZE, Changes.Reach.LISTS);
    }

    @Override
    public String type() {
        return "refresh.texts";
    }

    @Override
    protected void update(Entry locked) {
        comments.renderAgain(locked);
        kinds.stream().filter(kind -> kind.kind().equals(locked.kind())).forEach(kind -> kind.renderAgain(locked));
        Optional.ofNullable(em.find(EntryText.class, locked.id()))
                .ifPresent(text -> indexer.reindex(locked, text.words()));
    }

    @Override
    protected void finish() {
        site.renderAgain();
    }
}
