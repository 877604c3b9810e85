package org.commonplace.core.appearance;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.commonplace.core.Disk;
import org.commonplace.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Applies the generated style sheet to the real {@code site.css}, and measures contrast with its own copy of the WCAG formula. */
class AccentPaletteTest {
    private static final String SITE_CSS =
            Disk.call(() -> Files.readString(Path.of("src/main/resources/static/main/site.css")));
    private static final Pattern VARIABLE = Pattern.compile("--([a-z-]+): (#\\p{XDigit}+);");
    private static final String DARK_THEME = "@media screen and \\(prefers-color-scheme: dark\\)";
    private static final int LIGHT = 0;
    private static final int DARK = 1;

    @Property(seed = "2")
    void aColourIsReadOnlyFromThreeOrSixDigits(@ForAll Random dice) {
        String written = Colour.of(dice.nextInt()).hex();
        String damaged = Mutations.ofText(dice, written, "# a F g ;");

        assertThat(Colour.parse(written).map(Colour::hex)).contains(written);
        assertThat(Colour.parse(damaged).isPresent())
                .as(damaged)
                .isEqualTo(damaged.matches("#[0-9a-fF]{3}|#[0-9a-fF]{6}"));
    }

    @Property(seed = "1", tries = 3000)
    void everyColourKeepsTextReadableInBothThemes(
            @ForAll @IntRange(max = 255) int red,
            @ForAll @IntRange(max = 255) int green,
            @ForAll @IntRange(max = 255) int blue) {
        for (int theme : List.of(LIGHT, DARK)) {
            Map<String, Color> colours = theme(new Colour(red, green, blue), theme);

            assertThat(List.of("paper", "surface", "wash", "tint", "on-accent"))
                    .allSatisfy(name -> assertReadable(colours.get("accent"), colours.get(name)));
            assertThat(List.of("ink", "muted", "danger"))
                    .allSatisfy(name -> assertReadable(colours.get(name), colours.get("tint")));
            assertReadable(hovered(colours.get("on-accent")), hovered(colours.get("accent")));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0xffff00, 0x0000ff, 0xff0000, 0x00ffff, 0x800080, 0xffa500})
    void aShadeKeepsTheHue(int rgb) {
        for (int theme : List.of(LIGHT, DARK)) {
            assertThat(hue(theme(Colour.of(rgb), theme).get("accent")))
                    .isBetween(hue(new Color(rgb)) - 0.01f, hue(new Color(rgb)) + 0.01f);
        }
    }

    @Test
    void aColourThatIsReadableIsUsedAsItIs() {
        assertThat(theme(Colour.of(0x1d3f8f), LIGHT)).containsEntry("accent", new Color(0x1d3f8f));
        assertThat(theme(Colour.of(0xffcc00), DARK)).containsEntry("accent", new Color(0xffcc00));
    }

    @Test
    void theDefaultIsTheStyleSheetsOwnAccent() {
        assertThat(SITE_CSS).contains("--accent: " + AccentPalette.DEFAULT.hex() + ";");
    }

    private static Map<String, Color> theme(Colour chosen, int theme) {
        Map<String, Color> colours = new HashMap<>();
        for (String css : List.of(SITE_CSS, AccentPalette.styleSheet(chosen))) {
            String block = css.split(DARK_THEME, -1)[theme];
            VARIABLE.matcher(block.substring(0, block.indexOf('}')))
                    .results()
                    .forEach(found -> colours.put(
                            found.group(1), Color.decode(found.group(2).equals("#fff") ? "#ffffff" : found.group(2))));
        }
        return colours;
    }

    private static void assertReadable(Color text, Color background) {
        double ratio = (luminance(text) + 0.05) / (luminance(background) + 0.05);
        assertThat(Math.max(ratio, 1 / ratio)).as("%s on %s", text, background).isGreaterThanOrEqualTo(4.5);
    }

    private static double luminance(Color colour) {
        double[] linear = IntStream.of(colour.getRed(), colour.getGreen(), colour.getBlue())
                .mapToDouble(channel -> channel / 255.0)
                .map(value -> value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4))
                .toArray();
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2];
    }

    private static Color hovered(Color colour) {
        float[] rgb = colour.getRGBColorComponents(null);
        return new Color(Math.min(1, rgb[0] * 1.1f), Math.min(1, rgb[1] * 1.1f), Math.min(1, rgb[2] * 1.1f));
    }

    private static float hue(Color colour) {
        return Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null)[0];
    }
}
