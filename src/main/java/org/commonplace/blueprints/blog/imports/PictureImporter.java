package org.commonplace.blueprints.blog.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Map;
import org.commonplace.core.account.User;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.fetch.UrlFetcher;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.media.Upload;
import org.commonplace.core.picture.Cut;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.Select;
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

    public record FetchResult(Media media, boolean isNew) {}

    public FetchResult fetch(User owner, String address) {
        String source = Secrets.hash(owner.id() + " " + address);
        return new Select<>(em, Media.class)
                .where("e.id in (select s.id from PictureSource s where s.source = :source)", Map.of("source", source))
                .first()
                .map(known -> new FetchResult(known, false))
                .orElseGet(() -> fetcher.fetch(address, limits.photoBytes(), (body, fetched) -> {
                    String name = Texts.excerpt(
                            String.valueOf(fetched.address().getPath())
                                    .replaceFirst("(?s).*/", "")
                                    .replaceAll("\\p{Cc}", ""),
                            200);
                    return intake.add(owner, new Upload(name, body.file(), body.size()), Cut.WHOLE, media -> {
                        em.persist(new PictureSource(media, source));
                        return new FetchResult(media, true);
                    });
                }));
    }
}
