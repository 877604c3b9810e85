package org.commonplace.web.file;

import org.commonplace.core.settings.Limits;

/** What a file field offers. It leaves out a format whose program is missing, and an iPhone then converts its photos to JPEG itself. */
public record UploadOffer(boolean heic, boolean video, Limits limits) {
    /** The {@code accept} attribute of a field for pictures. */
    public String pictureTypes() {
        return "image/jpeg,image/png,image/gif,image/webp" + (heic ? ",image/heic,image/heif,.heic" : "");
    }

    public String pictureAndVideoTypes() {
        return pictureTypes() + (video ? ",video/mp4,video/quicktime,video/webm" : "");
    }
}
