package org.commonplace.core.mail;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * An email in plain text, and optionally also in HTML.
 *
 * @param unsubscribeUrl an address that stops such emails when it gets a POST, as RFC 8058 describes
 */
public record Email(String to, String subject, String text, Optional<Html> html, Optional<String> unsubscribeUrl) {
    /** The markup refers to each picture as {@code cid:} followed by its id. */
    public record Html(String markup, List<Picture> pictures) {}

    /** A picture that is sent inside the email, so that showing it needs no access to the site. */
    public record Picture(String id, String mediaType, Path file) {}

    public Email(String to, String subject, String text) {
        this(to, subject, text, Optional.empty(), Optional.empty());
    }
}
