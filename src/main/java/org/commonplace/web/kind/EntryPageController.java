package org.commonplace.web.kind;

import jakarta.inject.Inject;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.collection.GroupedEntryService;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.store.Listing;
import org.commonplace.web.Pager;
import org.commonplace.web.entry.CardLoader;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.page.PageController;

/** A controller whose pages show entries. It loads their cards and comments, so that its templates run no queries. */
@ExtensionApi
public abstract class EntryPageController extends PageController {
    @Inject
    protected Entries entries;

    @Inject
    protected CardLoader cardLoader;

    @Inject
    protected Kinds kinds;

    @Inject
    protected Pager pager;

    @Inject
    @Internal
    protected GroupedEntryService grouped;

    /** Puts the requested page of a list into the models, as {@code listing} and {@code cards}. */
    protected void loadListing(EntryFilter filter, int pageSize) {
        Listing<Entry> listing = grouped.list(current.viewer(), filter, pager.requested(pageSize));
        models.put("listing", listing).put("cards", cardLoader.of(listing.items()));
    }

    /** Puts an entry's likes and first comments into the models, as {@code discussion}. */
    protected <T extends Detailed> T withDiscussion(T item) {
        models.put("discussion", cardLoader.discussion(item.entry()));
        return item;
    }
}
