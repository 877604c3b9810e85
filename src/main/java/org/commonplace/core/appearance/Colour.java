package org.commonplace.core.appearance;

import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** A colour in sRGB, with channels from 0 to 255. */
public record Colour(int red, int green, int blue) {
    private static final Pattern HEX = Pattern.compile("#(?:\\p{XDigit}{3}){1,2}");

    /** Reads {@code #rrggbb} or {@code #rgb}. */
    public static Optional<Colour> parse(String text) {
        return Optional.of(text)
                .filter(HEX.asMatchPredicate())
                .map(hex -> hex.length() == 4 ? hex.substring(1).replaceAll("\\p{XDigit}", "$0$0") : hex.substring(1))
                .map(digits -> of(HexFormat.fromHexDigits(digits)));
    }

    public static Colour of(int rgb) {
        return new Colour((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    public String hex() {
        return "#" + HexFormat.of().formatHex(new byte[] {(byte) red, (byte) green, (byte) blue});
    }

    /** Returns the contrast ratio that WCAG 2 defines, from 1 to 21. */
    double contrastWith(Colour other) {
        return (Math.max(luminance(), other.luminance()) + 0.05) / (Math.min(luminance(), other.luminance()) + 0.05);
    }

    /** Returns what the CSS filter {@code brightness} makes of this colour. */
    Colour brightened(double factor) {
        return new Colour(channel(red * factor), channel(green * factor), channel(blue * factor));
    }

    /** Returns the lightness in the HSL model, from 0 to 1. */
    double lightness() {
        return (highest() + lowest()) / 510.0;
    }

    /** Returns the colour with the same hue at another HSL lightness. Its saturation stays the same, up to the given limit. */
    Colour shade(double lightness, double maxSaturation) {
        double chroma = highest() - lowest();
        double middle = (highest() + lowest()) / 2.0;
        double saturation = chroma == 0 ? 0 : chroma / maxChroma(lightness());
        double scale = chroma == 0 ? 0 : Math.min(saturation, maxSaturation) * maxChroma(lightness) / chroma;
        return new Colour(
                channel(lightness * 255 + (red - middle) * scale),
                channel(lightness * 255 + (green - middle) * scale),
                channel(lightness * 255 + (blue - middle) * scale));
    }

    private double luminance() {
        return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
    }

    private int highest() {
        return Math.max(red, Math.max(green, blue));
    }

    private int lowest() {
        return Math.min(red, Math.min(green, blue));
    }

    private static double maxChroma(double lightness) {
        return 255 * (1 - Math.abs(2 * lightness - 1));
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }

    private static int channel(double value) {
        return (int) Math.max(0, Math.min(255, Math.round(value)));
    }
}
