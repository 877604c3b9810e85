package org.commonplace.blueprints.blog.imports;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.inject.Inject;
import java.util.function.Consumer;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.core.imports.ImportedEntryService;
import org.commonplace.core.imports.Importer;
import org.commonplace.core.membership.AccountProvisioning;

/** The base of the importers that read a blog. A subclass passes each post to the consumer that {@link #writerFor} returns. */
public abstract class BlogImporter implements Importer {
    @Inject
    PostImporter posts;

    @Inject
    PictureImporter pictures;

    @Inject
    AccountProvisioning provisioning;

    @Inject
    ImportedEntryService imported;

    @Override
    public Message count(String noun, long number) {
        return switch (noun) {
            case "page" -> msg("{count, plural, one {# page} other {# pages}}", number);
            case "comment" -> msg("{count, plural, one {# comment} other {# comments}}", number);
            case "picture" -> msg("{count, plural, one {# picture} other {# pictures}}", number);
            case "author" -> msg("{count, plural, one {# author} other {# authors}}", number);
            default -> msg("{count, plural, one {# post} other {# posts}}", number);
        };
    }

    /** An admin can import one export once in each {@code namespace}, for different authors. */
    protected Consumer<ForeignPost> writerFor(ImportRun run, String namespace) {
        return new ForeignPostWriter(
                run,
                namespace,
                posts,
                imported,
                new ForeignPictureResolver(pictures, run.options().fetchMedia()),
                new ForeignAuthorResolver(run, provisioning))::take;
    }
}
