package org.commonplace.core.entry;

import java.util.Set;

/** Names the kinds of entry whose blueprints are enabled. Entries of any other kind stay stored but are hidden. */
public interface ActiveKinds {

    Set<String> names();
}
