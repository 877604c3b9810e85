package org.commonplace.core.media;

import org.commonplace.annotation.ExtensionApi;

/** The three files of a picture. Their names are the same on disk and in addresses. */
@ExtensionApi
public enum Rendition {
    THUMBNAIL,
    DISPLAY,
    /** The file as uploaded. It may contain a location, so only its owner may see it. */
    ORIGINAL
}
