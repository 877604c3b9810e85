package org.commonplace.core.site;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.settings.Privacy;
import org.commonplace.core.settings.SignUpMode;
import org.jspecify.annotations.Nullable;

/** What the admins have chosen for the site. The table has exactly one row. */
@ExtensionApi
@Entity
@Table(name = "site_profile")
public class SiteProfile {
    static final long ID = 1;

    @Id
    private long id;

    private String name = "Commonplace";
    private String about = "";
    private String aboutHtml = "";
    private String language = "en";

    @Enumerated(EnumType.STRING)
    private @Nullable SignUpMode signUp;

    @Enumerated(EnumType.STRING)
    private @Nullable Privacy privacy;

    @Enumerated(EnumType.STRING)
    private @Nullable Privacy privacySetting;

    private @Nullable String defaultVisibility;

    /** The names of blueprints, with spaces between them. */
    private String hiddenBlueprints = "";

    private boolean adminsNeedTotp;

    private String accent = "";
    private String css = "";
    private String cssVersion = "";
    private String logoVersion = "";
    private int logoWidth;
    private boolean logoLight;

    protected SiteProfile() {}

    /** Makes a detached copy that has only the policy. */
    @Internal
    public SiteProfile(
            @Nullable Privacy privacy,
            @Nullable Privacy privacySetting,
            @Nullable String defaultVisibility,
            String hiddenBlueprints,
            boolean adminsNeedTotp) {
        this.adminsNeedTotp = adminsNeedTotp;
        this.privacy = privacy;
        this.privacySetting = privacySetting;
        this.defaultVisibility = defaultVisibility;
        this.hiddenBlueprints = hiddenBlueprints;
    }

    void change(String newName, String newAbout, String html, @Nullable SignUpMode mode) {
        name = newName;
        about = newAbout;
        aboutHtml = html;
        signUp = mode;
    }

    public String name() {
        return name;
    }

    public String about() {
        return about;
    }

    public String aboutHtml() {
        return aboutHtml;
    }

    /** Returns the sign-up mode that an admin chose, or empty if the operator's setting applies. */
    public Optional<SignUpMode> signUp() {
        return Optional.ofNullable(signUp);
    }

    /** The tag of the language for readers who ask for none that the site has. */
    public String language() {
        return language;
    }

    @Internal
    public void setLanguage(String tag) {
        language = tag;
    }

    Optional<Privacy> privacy() {
        return Optional.ofNullable(privacy);
    }

    Optional<Privacy> privacySetting() {
        return Optional.ofNullable(privacySetting);
    }

    void setPrivacySetting(Privacy setting) {
        privacySetting = setting;
    }

    Optional<String> defaultVisibility() {
        return Optional.ofNullable(defaultVisibility);
    }

    List<String> hiddenBlueprints() {
        return hiddenBlueprints.isEmpty() ? List.of() : List.of(hiddenBlueprints.split(" "));
    }

    @Internal
    public void setPrivacy(Privacy chosen) {
        privacy = chosen;
    }

    /** Takes a visibility's external name, or null to let the default follow the site's privacy. */
    @Internal
    public void setDefaultVisibility(@Nullable String chosen) {
        defaultVisibility = chosen;
    }

    @Internal
    public void setHiddenBlueprints(List<String> names) {
        hiddenBlueprints = String.join(" ", names);
    }

    @Internal
    public boolean adminsNeedTotp() {
        return adminsNeedTotp;
    }

    @Internal
    public void setAdminsNeedTotp(boolean required) {
        adminsNeedTotp = required;
    }

    /** Returns the accent colour as {@code #rrggbb}, or empty if the site has the default one. */
    @Internal
    public Optional<String> accent() {
        return Optional.of(accent).filter(hex -> !hex.isEmpty());
    }

    /** Takes an empty text for the default colour. */
    @Internal
    public void setAccent(String hex) {
        accent = hex;
    }

    @Internal
    public String css() {
        return css;
    }

    /** It changes whenever the CSS does. */
    @Internal
    public String cssVersion() {
        return cssVersion;
    }

    @Internal
    public void setCss(String rules) {
        css = rules;
        cssVersion = Secrets.hash(rules).substring(0, 12);
    }

    @Internal
    public Optional<Logo> logo() {
        return logoVersion.isEmpty() ? Optional.empty() : Optional.of(new Logo(logoVersion, logoWidth, logoLight));
    }

    @Internal
    public void setLogo(@Nullable Logo logo) {
        logoVersion = logo == null ? "" : logo.version();
        logoWidth = logo == null ? 0 : logo.headerWidth();
        logoLight = logo != null && logo.light();
    }
}
