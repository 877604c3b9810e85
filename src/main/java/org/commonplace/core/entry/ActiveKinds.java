package org.commonplace.core.entry;

import java.util.Set;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;

/** Names the kinds of entry whose blueprints are enabled and not hidden. Entries of any other kind stay stored but are hidden. */
@ExtensionApi
public interface ActiveKinds {

    Set<String> names();

    /** The kinds whose entries contain other entries, as albums do. */
    @Internal
    default Set<String> collectionNames() {
        return Set.of();
    }

    /** The kinds that are left out of every list of mixed kinds, and are not announced. */
    @Internal
    default Set<String> namesOutsideStream() {
        return Set.of();
    }
}
