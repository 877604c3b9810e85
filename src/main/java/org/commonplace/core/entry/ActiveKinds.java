package org.commonplace.core.entry;

import java.util.Set;

/** The kinds of entry whose blueprints are switched on. Entries of any other kind stay stored and unseen. */
public interface ActiveKinds {

    Set<String> names();
}
