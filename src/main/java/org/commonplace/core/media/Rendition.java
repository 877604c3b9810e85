package org.commonplace.core.media;

import org.commonplace.annotation.ExtensionApi;

/** The forms in which a media file is served. Their names are the same on disk and in addresses. */
@ExtensionApi
public enum Rendition {
    THUMBNAIL,
    DISPLAY,
    /** The file as uploaded. It may contain a location, so only its owner may see it. */
    ORIGINAL,
    /** A video as an H.264 MP4. */
    VIDEO,
    /** A picture or a video at its full size without its location, or an attachment as it was uploaded. */
    DOWNLOAD
}
