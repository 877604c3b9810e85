package org.commonplace.core.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.text.Texts;

/** A 5xx reply of the mail server. RFC 5321 makes it permanent: the same request should not be repeated until something has changed. */
record SmtpRefusal(Scope scope, String reply) {
    /** Jakarta Mail's portable API gives a reply only as the message of an exception. */
    private static final Pattern REPLY = Pattern.compile("(?s)(?:^|response: )(5\\d\\d(?:[ \\r\\n-].*)?)$");

    /** These status codes of RFC 3463 are about the recipient's mailbox, or the size or content of the message. */
    private static final Pattern ABOUT_MESSAGE =
            Pattern.compile("5\\d\\d[ -]5\\.(1\\.([0-46]|10)|2\\.[1-3]|3\\.4|6\\.\\d+)\\b");

    /** Many servers check the client and the sender only when they get the recipient. */
    private static final Pattern ABOUT_SITE =
            Pattern.compile("(?i)^530|^5\\d\\d[ -]5\\.7\\.|relay|authenticat|sender|helo");

    enum Scope {
        /** The server refused the connection or the login, so no email can be sent. */
        SESSION,
        /** The cause may be the site's sender address, permissions or quota, which the operator can fix. */
        SITE,
        /** The cause is this email or its recipient. */
        MESSAGE
    }

    /** Returns empty if the failure is temporary. */
    static Optional<SmtpRefusal> of(MessagingException failure, boolean loggedIn) {
        return Stream.of(failure, failure.getNextException())
                .filter(Objects::nonNull)
                .map(each -> REPLY.matcher(String.valueOf(each.getMessage()).strip()))
                .filter(Matcher::find)
                .map(found -> Texts.oneLine(found.group(1)))
                .findFirst()
                // RFC 5321 asks clients to treat a 552 for a recipient as temporary.
                .filter(reply -> !(isAboutRecipient(failure) && reply.startsWith("552")))
                .map(reply -> new SmtpRefusal(loggedIn ? scopeOf(failure, reply) : Scope.SESSION, reply));
    }

    private static Scope scopeOf(MessagingException failure, String reply) {
        boolean aboutMessage = isAboutRecipient(failure)
                || reply.startsWith("552")
                || ABOUT_MESSAGE.matcher(reply).lookingAt();
        return aboutMessage && !ABOUT_SITE.matcher(reply).find() ? Scope.MESSAGE : Scope.SITE;
    }

    /** Only the reply to {@code RCPT} is wrapped in an exception that has a message of its own. */
    private static boolean isAboutRecipient(MessagingException failure) {
        return failure instanceof SendFailedException
                && !REPLY.matcher(String.valueOf(failure.getMessage())).lookingAt();
    }
}
