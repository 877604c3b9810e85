package org.commonplace.core.appearance;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.media.MediaProcessors;
import org.commonplace.core.media.Upload;
import org.commonplace.core.picture.Cut;
import org.commonplace.core.picture.LogoSize;
import org.commonplace.core.picture.processing.ImageProcessor;
import org.commonplace.core.picture.processing.LogoRenderer;
import org.commonplace.core.site.Logo;
import org.commonplace.core.site.SiteChanged;
import org.commonplace.core.site.SiteProfile;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.TransactionRunner;
import org.jspecify.annotations.Nullable;

/** Stores and reads the site's logo. Only its copies are kept, in the database, so it depends on no member and has no location. */
@ApplicationScoped
public class LogoService {
    private static final int CACHE_BYTES = 4 << 20;

    /** A cached copy never becomes stale, because its key has the logo's version. */
    private static final OptionalLong ALWAYS_VALID = OptionalLong.of(0);

    private record Key(String version, LogoSize size) {}

    private record Rendered(Logo logo, List<LogoImage> images) {}

    @PersistenceContext
    EntityManager em;

    @Inject
    SiteProfileService site;

    @Inject
    MediaFolder folder;

    @Inject
    MediaProcessors processors;

    @Inject
    TransactionRunner transactions;

    @Inject
    AuditService audit;

    @Inject
    Event<SiteChanged> changed;

    private final VersionedCache<Key, byte[]> cache = new VersionedCache<>(CACHE_BYTES, (key, png) -> png.length);

    /** The caller has checked that the user is an admin. Call it outside any transaction, because image processing is slow. */
    public SiteProfile set(User admin, Upload upload) {
        Rendered rendered = Disk.call(() -> render(upload));
        return replace(admin, rendered.logo(), rendered.images());
    }

    public void remove(User admin) {
        replace(admin, null, List.of());
    }

    public byte[] read(Logo logo, LogoSize size) {
        return cache.get(
                new Key(logo.version(), size),
                ALWAYS_VALID,
                () -> Optional.ofNullable(em.find(LogoImage.class, size.fileName()))
                        .orElseThrow(Refusal.Missing::new)
                        .content());
    }

    private Rendered render(Upload upload) throws IOException {
        Path work = folder.newUploadPath();
        try {
            Path copies = Files.createDirectories(work.resolve("copies"));
            processors.images().process(upload.file(), Cut.WHOLE, copies, work);
            LogoRenderer renderer = new LogoRenderer(copies.resolve(ImageProcessor.THUMBNAIL));
            List<LogoImage> images = new ArrayList<>();
            for (LogoSize size : LogoSize.values()) {
                images.add(new LogoImage(size, renderer.render(size)));
            }
            return new Rendered(new Logo(Secrets.random(72), renderer.headerWidth(), renderer.isLight()), images);
        } finally {
            Disk.delete(work);
        }
    }

    private SiteProfile replace(User admin, @Nullable Logo logo, List<LogoImage> images) {
        return transactions.call(() -> {
            SiteProfile profile = site.lock();
            Queries.update(em, "delete from LogoImage", Map.of());
            images.forEach(em::persist);
            profile.setLogo(logo);
            audit.record(admin, logo == null ? "site.logo_removed" : "site.logo_changed", profile.name());
            changed.fire(new SiteChanged(profile));
            return profile;
        });
    }
}
