package org.commonplace.core.fetch;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BiFunction;
import org.commonplace.core.Disk;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.media.Upload;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.tls.OutgoingTls;

/** Downloads a URL to a temporary file, using the site's settings. Call it outside any transaction. */
@ApplicationScoped
public class UrlFetcher {
    private static final Duration TIMEOUT = Duration.ofSeconds(15);

    @Inject
    Settings settings;

    @Inject
    MediaFolder folder;

    @Inject
    OutgoingTls tls;

    private GuardedHttpClient client;

    @PostConstruct
    void open() {
        client = new GuardedHttpClient(new FetchAddressPolicy(settings.fetchAllow()), TIMEOUT, tls.context());
    }

    /** Passes the response body to {@code use} as a temporary file, which is deleted when {@code use} returns. */
    public <T> T fetch(String address, long maxBytes, BiFunction<Upload, GuardedHttpClient.DownloadInfo, T> use) {
        Path file = folder.newUploadPath();
        try {
            GuardedHttpClient.DownloadInfo fetched = client.fetch(address, maxBytes, file);
            return use.apply(new Upload("", file, file.toFile().length()), fetched);
        } finally {
            Disk.delete(file);
        }
    }
}
