package org.commonplace.web.appearance;

import java.net.URI;
import java.util.Optional;
import java.util.Set;
import org.commonplace.core.picture.LogoSize;
import org.commonplace.core.site.Logo;
import org.commonplace.core.site.SiteProfile;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.kit.Mount;

/** The addresses of the site's icons and style sheets. They have no host name, because a page loads only from its own host. */
public record Appearance(SiteProfile site, Links links, boolean allowsCustomCss) {
    /** These never get the custom CSS, so that an admin can always sign in and correct it. */
    private static final Set<String> WITHOUT_CUSTOM_CSS = Set.of("admin", "auth");

    /** This is for a caller that needs only the icons and the accent. */
    public Appearance(SiteProfile site, Links links) {
        this(site, links, false);
    }

    public static Appearance forPagesOf(Mount mount, SiteProfile site, Links links) {
        return new Appearance(
                site, links, !WITHOUT_CUSTOM_CSS.contains(mount.name().replaceFirst("\\..*", "")));
    }

    public Optional<Logo> logo() {
        return site.logo();
    }

    /** Returns a copy of the logo, or the default icon if the site has no logo. */
    public String icon(LogoSize size) {
        return logoLink(size)
                .map(Appearance::onThisHost)
                .orElseGet(() -> links.toStatic(defaultIcon(size)).href());
    }

    public Optional<Link> logoLink(LogoSize size) {
        return logo().map(logo -> links.to("pwa.logo", size.fileName()).query("v", logo.version()));
    }

    public String faviconType() {
        return logo().isPresent() ? "image/png" : "image/svg+xml";
    }

    /** Returns the shades of the accent, unless the site has the default colour. */
    public Optional<String> accentStyleSheet() {
        return site.accent().map(hex -> onThisHost(links.to("pwa.accentCss").query("v", hex.substring(1))));
    }

    public Optional<String> customStyleSheet() {
        return site.css().isEmpty() || !allowsCustomCss
                ? Optional.empty()
                : Optional.of(onThisHost(links.to("pwa.customCss").query("v", site.cssVersion())));
    }

    private static String defaultIcon(LogoSize size) {
        return switch (size) {
            case HEADER, FAVICON -> "main/icon.svg";
            case ICON_192 -> "pwa/icon-any-192.png";
            case ICON_512 -> "pwa/icon-any-512.png";
            case MASKABLE, APPLE_TOUCH -> "pwa/icon-maskable-512.png";
        };
    }

    private static String onThisHost(Link link) {
        URI address = URI.create(link.href());
        return address.getRawPath() + "?" + address.getRawQuery();
    }
}
