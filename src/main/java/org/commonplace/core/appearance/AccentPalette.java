package org.commonplace.core.appearance;

import java.util.List;
import java.util.stream.Stream;

/**
 * The shades of an accent colour for the light or the dark theme. They keep its hue, and all text has the contrast that WCAG AA asks for.
 *
 * @param accent the colour of links, and the background of primary buttons
 * @param onAccent the colour of text on the accent
 * @param tint the background of notices and of selected items
 */
public record AccentPalette(Colour accent, Colour onAccent, Colour tint) {
    /** The accent in {@code main/site.css}. */
    public static final Colour DEFAULT = Colour.of(0x1f6b58);

    /** WCAG asks for 4.5. The rest allows for a browser that rounds differently. */
    private static final double MIN_CONTRAST = 4.55;

    /** A primary button is this much brighter under the pointer. */
    private static final double HOVER_BRIGHTNESS = 1.1;

    private static final double LIGHTNESS_STEP = 0.005;

    // These are the paper, the surface and the wash of each theme in main/site.css, which AccentPaletteTest reads.
    private static final List<Colour> LIGHT_BACKGROUNDS = colours(0xfbf8f2, 0xffffff, 0xf1ece1);
    private static final List<Colour> DARK_BACKGROUNDS = colours(0x191a18, 0x222421, 0x292b27);

    /** Returns a style sheet that replaces the default accent in both themes. */
    public static String styleSheet(Colour chosen) {
        AccentPalette light = new AccentPalette(chosen, Colour.of(0xffffff), chosen.shade(0.92, 0.6))
                .readableOn(LIGHT_BACKGROUNDS, -LIGHTNESS_STEP);
        AccentPalette dark = new AccentPalette(chosen, Colour.of(0x191a18), chosen.shade(0.16, 0.3))
                .readableOn(DARK_BACKGROUNDS, LIGHTNESS_STEP);
        return light.rule() + "\n@media screen and (prefers-color-scheme: dark) { " + dark.rule() + " }\n";
    }

    /** Changes the accent's lightness as little as possible. The search ends at black or white at the latest, which are always readable. */
    private AccentPalette readableOn(List<Colour> backgrounds, double step) {
        AccentPalette shaded = this;
        for (int steps = 1; !shaded.isReadableOn(backgrounds); steps++) {
            double lightness = Math.max(0, Math.min(1, accent.lightness() + steps * step));
            shaded = new AccentPalette(accent.shade(lightness, 1), onAccent, tint);
        }
        return shaded;
    }

    private boolean isReadableOn(List<Colour> backgrounds) {
        return Stream.concat(backgrounds.stream(), Stream.of(tint, onAccent))
                        .allMatch(other -> accent.contrastWith(other) >= MIN_CONTRAST)
                && accent.brightened(HOVER_BRIGHTNESS).contrastWith(onAccent.brightened(HOVER_BRIGHTNESS))
                        >= MIN_CONTRAST;
    }

    private String rule() {
        return ":root { --accent: %s; --on-accent: %s; --tint: %s; }"
                .formatted(accent.hex(), onAccent.hex(), tint.hex());
    }

    private static List<Colour> colours(Integer... rgb) {
        return Stream.of(rgb).map(Colour::of).toList();
    }
}
