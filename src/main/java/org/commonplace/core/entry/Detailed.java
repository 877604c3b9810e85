package org.commonplace.core.entry;

import org.commonplace.annotation.ExtensionApi;

/** An entry together with the data that is specific to its kind. */
@ExtensionApi
public interface Detailed {
    Entry entry();
}
