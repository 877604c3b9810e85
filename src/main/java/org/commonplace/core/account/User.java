package org.commonplace.core.account;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import java.util.UUID;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.jspecify.annotations.Nullable;

/** A member of the site. */
@ExtensionApi
@Entity
@Table(name = "users")
public class User {
    /** This cannot clash with a member's user name, because those cannot contain brackets. */
    @Internal
    public static final String OPERATOR = "(operator)";

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String username;

    @Column(nullable = false)
    private String usernameKey;

    private String email;

    @Column(nullable = false)
    private String emailKey;

    private String passwordHash;
    private String displayName = "";
    private String bio = "";
    private @Nullable UUID avatar;
    private @Nullable String language;
    private @Nullable String browserLanguage;
    private @Nullable String timeZone;
    private boolean admin;
    private boolean disabled;
    private boolean emailVerified;
    private Instant createdAt;

    protected User() {}

    @Internal
    public User(String username, String email, String passwordHash, boolean admin, Instant now) {
        this.username = username;
        this.usernameKey = AccountValidator.normalize(username);
        this.email = email;
        this.emailKey = AccountValidator.normalize(email);
        this.passwordHash = passwordHash;
        this.admin = admin;
        this.createdAt = now;
    }

    /** Returns a user that represents the operator where an admin is required. It is never stored. */
    public static User operator() {
        User operator = new User(OPERATOR, "", "", true, Instant.EPOCH);
        operator.displayName = "The site's operator";
        return operator;
    }

    @Internal
    public void updateProfile(String newDisplayName, String newBio) {
        displayName = newDisplayName;
        bio = newBio;
    }

    void setAvatar(@Nullable UUID picture) {
        avatar = picture;
    }

    void changeEmail(String newEmail) {
        emailVerified &= emailKey.equals(AccountValidator.normalize(newEmail));
        email = newEmail;
        emailKey = AccountValidator.normalize(newEmail);
    }

    @Internal
    public void verifyEmail() {
        emailVerified = true;
    }

    @Internal
    public void setAdmin(boolean isAdmin) {
        admin = isAdmin;
    }

    @Internal
    public void setDisabled(boolean isDisabled) {
        disabled = isDisabled;
    }

    @Internal
    public boolean isActiveAdmin() {
        return admin && !disabled;
    }

    @Internal
    public void changePassword(String newHash) {
        passwordHash = newHash;
    }

    public long id() {
        return id;
    }

    public String username() {
        return username;
    }

    /** Returns the name that pages show: the display name, or the user name if there is none. */
    public String name() {
        return displayName.isEmpty() ? username : displayName;
    }

    public String displayName() {
        return displayName;
    }

    public String email() {
        return email;
    }

    public String bio() {
        return bio;
    }

    /** Returns the id of the profile picture, if the member has one. */
    public Optional<UUID> avatar() {
        return Optional.ofNullable(avatar);
    }

    public boolean isAdmin() {
        return admin;
    }

    public boolean isOperator() {
        return username.equals(OPERATOR);
    }

    /** Returns true for an imported author who has not yet set a password through an admin's invitation. */
    public boolean isDormant() {
        return passwordHash.isEmpty();
    }

    /** Returns false for a dormant account, and for one that single sign-on created, until its owner chooses a password. */
    @Internal
    public boolean hasPassword() {
        return passwordHash.startsWith("$");
    }

    /** Returns false for the placeholder address of an account that came without one. */
    @Internal
    public boolean canReceiveEmail() {
        return !email.endsWith(".invalid");
    }

    /** Returns the id for a foreign key column, or null for the operator, who has no row. */
    @Internal
    public @Nullable Long storedId() {
        return isOperator() ? null : id;
    }

    public boolean isDisabled() {
        return disabled;
    }

    public boolean isEmailVerified() {
        return emailVerified;
    }

    public Instant createdAt() {
        return createdAt;
    }

    @Internal
    public String passwordHash() {
        return passwordHash;
    }

    /** The tag of the language that the member has chosen, if any. */
    public Optional<String> language() {
        return Optional.ofNullable(language);
    }

    void setLanguage(String tag) {
        language = tag.isEmpty() ? null : tag;
    }

    /** The language for mail and push messages: the chosen one, or else that of the browser in which the member last signed in. */
    public Optional<String> messageLanguage() {
        return language().or(this::browserLanguage);
    }

    Optional<String> browserLanguage() {
        return Optional.ofNullable(browserLanguage);
    }

    @Internal
    public void setBrowserLanguage(String tag) {
        browserLanguage = tag.isEmpty() ? null : tag;
    }

    /** The time zone that the member has chosen, or that their browser had when they joined. */
    public Optional<ZoneId> timeZone() {
        return Optional.ofNullable(timeZone).flatMap(AccountValidator::parseTimeZone);
    }

    @Internal
    public void setTimeZone(Optional<ZoneId> zone) {
        timeZone = zone.map(ZoneId::getId).orElse(null);
    }
}
