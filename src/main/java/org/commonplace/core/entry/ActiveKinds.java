package org.commonplace.core.entry;

import java.util.Set;
import org.commonplace.annotation.ExtensionApi;

/** Names the kinds of entry whose blueprints are enabled and not hidden. Entries of any other kind stay stored but are hidden. */
@ExtensionApi
public interface ActiveKinds {

    Set<String> names();
}
