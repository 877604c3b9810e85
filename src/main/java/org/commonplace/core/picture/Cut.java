package org.commonplace.core.picture;

import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;

/** How a picture is cropped, with the maximum side in pixels of its thumbnail and of its display copy. */
@ExtensionApi
public enum Cut {
    WHOLE(640, 2048),
    /** A square cropped from the centre. */
    SQUARE(128, 512);

    @Internal
    public final int thumbnail;

    @Internal
    public final int display;

    Cut(int thumbnail, int display) {
        this.thumbnail = thumbnail;
        this.display = display;
    }
}
