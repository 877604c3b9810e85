package org.commonplace.core.entry;

import org.commonplace.annotation.ExtensionApi;

/** An entry's status. It is derived from the publishing time and the clock, so a scheduled entry becomes visible without a job. */
@ExtensionApi
public enum Status {
    PUBLISHED,
    DRAFT,
    SCHEDULED
}
