package org.commonplace.core.picture;

import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.text.ExternalNames;

/** The copies of the site's logo, which are all PNG. */
public enum LogoSize {
    /** It has the logo's own proportions, up to four times as wide as it is high. The others are square. */
    HEADER(144),
    FAVICON(96),
    ICON_192(192),
    ICON_512(512),
    /** It is opaque, and has the logo within the circle that every Android launcher shows. */
    MASKABLE(512),
    /** It is opaque, because iOS fills transparent parts with black. */
    APPLE_TOUCH(180);

    private final int height;

    LogoSize(int height) {
        this.height = height;
    }

    public static Optional<LogoSize> byFileName(String name) {
        return Stream.of(values()).filter(size -> size.fileName().equals(name)).findFirst();
    }

    public int height() {
        return height;
    }

    public String fileName() {
        return ExternalNames.of(this).replace('_', '-') + ".png";
    }
}
