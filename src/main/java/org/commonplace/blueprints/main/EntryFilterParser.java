package org.commonplace.blueprints.main;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.web.entry.Kinds;

/** Parses the query parameters {@code kind}, {@code author} and {@code tag} for the search page and the API. */
@ApplicationScoped
public class EntryFilterParser {
    @Inject
    UserService users;

    @Inject
    Kinds kinds;

    EntryFilter parse(String kind, String author, String tag) {
        String name = author.strip().replaceFirst("^@", "");
        // An email address is never looked up, because the result would tell any visitor who owns it.
        Optional<User> member = Optional.of(name)
                .filter(text -> !text.isEmpty() && !text.contains("@"))
                .flatMap(users::byLogin);
        new Problems()
                .check(
                        kind.isEmpty() || kinds.names().contains(kind),
                        "kind",
                        msg("Kind must be one of {kinds}", String.join(", ", kinds.names())))
                .check(name.isEmpty() || member.isPresent(), "author", msg("No member has that user name"))
                .refuseIfAny();
        EntryFilter filter = kind.isEmpty() ? EntryFilter.PUBLISHED : EntryFilter.PUBLISHED.ofKind(kind);
        filter = member.map(filter::by).orElse(filter);
        return tag.isBlank() ? filter : filter.tagged(tag);
    }
}
