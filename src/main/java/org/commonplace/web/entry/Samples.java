package org.commonplace.web.entry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;

/** Creates a blueprint's sample entries for the demo site. Add an implementation to the blueprint. */
@ExtensionApi
public interface Samples {
    /** Every sample entry has this tag, so that nobody mistakes it for real content. */
    String TAG = "sample";

    /** The sample members, who follow each other. */
    record Cast(User cook, User walker, User coder) {}

    /** Creates the entries. Each returned entry gets likes, and the comment that it is mapped to unless that is empty. */
    Map<Entry, String> add(Cast cast);

    static Optional<List<String>> tagged(String topic) {
        return Optional.of(List.of(TAG, topic));
    }
}
