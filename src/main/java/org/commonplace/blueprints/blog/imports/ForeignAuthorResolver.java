package org.commonplace.blueprints.blog.imports;

import static org.commonplace.core.i18n.Message.msg;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.commonplace.core.account.User;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.core.imports.ImportStep;
import org.commonplace.core.membership.AccountProvisioning;

/** Decides which account gets what an author of the old blog wrote. */
final class ForeignAuthorResolver {
    private final ImportRun run;
    private final AccountProvisioning provisioning;
    private final Set<String> countedLogins = new HashSet<>();
    private final Map<String, String> usernamesByLogin;

    ForeignAuthorResolver(ImportRun run, AccountProvisioning provisioning) {
        this.run = run;
        this.provisioning = provisioning;

        usernamesByLogin = new HashMap<>(run.options().authors());
    }

    /** An author's new posts go to the account that has their earlier ones. */
    void remember(ForeignPost.Author author, User account) {
        usernamesByLogin.putIfAbsent(author.login(), account.username());
    }

    /** Each turn of an import starts with a new resolver, which must not count the authors of earlier turns again. */
    void markCounted(ForeignPost.Author author) {
        countedLogins.add(author.login());
    }

    String usernameOf(ForeignPost.Author author, ImportStep step) {
        return run.soleAuthor()
                .map(User::username)
                .orElseGet(() -> usernamesByLogin.computeIfAbsent(author.login(), login -> findOrCreate(author, step)));
    }

    private String findOrCreate(ForeignPost.Author author, ImportStep step) {

        User account = provisioning.findOrCreateAuthor(run.starter(), author.login(), author.email(), author.name());
        step.count("author", countedLogins.add(author.login()) ? 1 : 0);
        step.note(
                account.isDormant()
                        ? msg(
                                "The author {author} has the account {username}, which cannot sign in until an admin invites it",
                                author.login(),
                                account.username())
                        : msg(
                                "The author {author} is the member {username}, who has that e-mail address",
                                author.login(),
                                account.username()));
        return account.username();
    }
}
