package org.commonplace.core.site;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.settings.SignUpMode;
import org.jspecify.annotations.Nullable;

/** The site's name, about text and sign-up mode. The table has exactly one row. */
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

    protected SiteProfile() {}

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
}
