package org.commonplace.cli.client;

import java.util.Optional;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.text.ExternalNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that publishes, as a picocli mixin. */
public final class PublishOptions {
    @Option(
            names = "--as",
            paramLabel = "USERNAME",
            description = "The author. By default the first admin, or the owner of COMMONPLACE_TOKEN.")
    @Nullable
    String member;

    @Option(
            names = "--visibility",
            paramLabel = "WHO",
            description = "public, unlisted, members, followers or private.")
    @Nullable
    Visibility visibility;

    /** Returns a client for the author. It checks the author first, so that a wrong name fails the command once and not each item. */
    public SiteClient verifiedClient(SiteClient site) {
        refuseGroups();
        SiteClient author = member == null ? site : site.as(member);
        author.get("me");
        return author;
    }

    /** Returns the user name that {@code --as} gives, after the site has confirmed it. */
    Optional<String> verifiedMember(SiteClient site) {
        refuseGroups();
        return Optional.ofNullable(member).map(name -> site.as(name).get("me").getString("username"));
    }

    private void refuseGroups() {
        if (visibility == Visibility.GROUPS) {
            throw new CommandFailedException(
                    "--visibility cannot be groups. Publish as private, and then choose the groups in the site");
        }
    }

    public Optional<String> visibility() {
        return Optional.ofNullable(visibility).map(ExternalNames::of);
    }
}
