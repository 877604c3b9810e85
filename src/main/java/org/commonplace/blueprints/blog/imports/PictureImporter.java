package org.commonplace.blueprints.blog.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Map;
import java.util.function.Function;
import org.commonplace.core.account.User;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.fetch.UrlFetcher;
import org.commonplace.core.imports.ImportFolder;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.media.Upload;
import org.commonplace.core.picture.Cut;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.Texts;

/** Fetches the pictures of imported posts. Each URL is fetched once per author, even if many posts show it. */
@ApplicationScoped
public class PictureImporter {
    @PersistenceContext
    EntityManager em;

    @Inject
    UrlFetcher fetcher;

    @Inject
    MediaIntake intake;

    @Inject
    Limits limits;

    @Inject
    ImportFolder folder;

    @Inject
    TransactionRunner transactions;

    @Inject
    Settings settings;

    public record FetchResult(Media media, boolean isNew) {}

    public FetchResult fetch(User owner, String address) {
        return findOrAdd(
                owner,
                address,
                add -> fetcher.fetch(address, limits.photoBytes(), (body, fetched) -> {
                    String name = Texts.excerpt(
                            String.valueOf(fetched.address().getPath())
                                    .replaceFirst("(?s).*/", "")
                                    .replaceAll("\\p{Cc}", ""),
                            200);
                    return add.apply(new Upload(name, body.file(), body.size()));
                }));
    }

    /** Returns the address to use in a post's text. A job has no request, so it is below the site's public URL. */
    String addressOf(Media picture) {
        return settings.siteUrl().getRawPath().replaceFirst("/$", "") + "/media/" + picture.uuid() + "/"
                + ExternalNames.of(Rendition.DISPLAY);
    }

    /** Takes a picture that is in the export itself. */
    FetchResult unpack(User owner, ArchiveFile file) {
        return findOrAdd(
                owner, file.name() + " " + file.fingerprint(), add -> folder.unpack(file, limits.photoBytes(), add));
    }

    /** {@code obtain} gets the file, and passes it to the function that stores it. */
    private FetchResult findOrAdd(
            User owner, String origin, Function<Function<Upload, FetchResult>, FetchResult> obtain) {
        String source = Secrets.hash(owner.id() + " " + origin);
        return transactions
                .call(() -> new Select<>(em, Media.class)
                        .where(
                                "e.id in (select s.id from PictureSource s where s.source = :source)",
                                Map.of("source", source))
                        .first())
                .map(known -> new FetchResult(known, false))
                .orElseGet(() -> obtain.apply(upload -> intake.add(owner, upload, Cut.WHOLE, media -> {
                    em.persist(new PictureSource(media, source));
                    return new FetchResult(media, true);
                })));
    }
}
