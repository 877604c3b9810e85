package org.commonplace.blueprints.blog.markdown;

import java.util.Locale;
import java.util.Optional;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.text.ExternalNames;

/**
 * Chooses who may read an imported post.
 *
 * @param ceiling the value of {@code --visibility}, which is the widest audience that any post gets
 */
record VisibilityChooser(Optional<String> ceiling, String siteDefault) {
    /** An Obsidian vault holds personal notes, so by default they stay private unless they are marked for publishing. */
    String choose(MarkdownFile source, SiteGenerator generator) {
        FrontMatter fields = source.frontMatter();
        if (fields.flag("private").orElse(false) || !fields.flag("publish").orElse(true)) {
            return "private";
        }
        boolean personal = generator.flavour() == SiteGenerator.Flavour.OBSIDIAN
                && fields.flag("publish").isEmpty();
        Optional<Visibility> stated = fields.text("visibility").map(VisibilityChooser::parse);
        Visibility chosen = stated.orElse(parse(ceiling.orElse(personal ? "private" : siteDefault)));
        // The groups of an exported post are those of another site.
        chosen = chosen == Visibility.GROUPS ? Visibility.PRIVATE : narrower(chosen, parse(ceiling.orElse("public")));
        if (generator.rules().isUnlisted(source)) {
            chosen = narrower(chosen, Visibility.UNLISTED);
            source.notes().add("It is %s, because the old site did not list it".formatted(ExternalNames.of(chosen)));
        } else if (stated.isPresent() && stated.get() != chosen) {
            source.notes()
                    .add("Its visibility was %s, and is now %s"
                            .formatted(ExternalNames.of(stated.get()), ExternalNames.of(chosen)));
        }
        return ExternalNames.of(chosen);
    }

    private static Visibility parse(String word) {
        return ExternalNames.parse(Visibility.class, word.toLowerCase(Locale.ROOT), "visibility");
    }

    /** A link reaches people who are not members, and members need no link. So only a private post is within both of those audiences. */
    private static Visibility narrower(Visibility one, Visibility other) {
        if (one == other || other == Visibility.PUBLIC) {
            return one;
        }
        if (one == Visibility.PUBLIC) {
            return other;
        }
        boolean membersAndFollowers = (one == Visibility.MEMBERS && other == Visibility.FOLLOWERS)
                || (one == Visibility.FOLLOWERS && other == Visibility.MEMBERS);
        return membersAndFollowers ? Visibility.FOLLOWERS : Visibility.PRIVATE;
    }
}
