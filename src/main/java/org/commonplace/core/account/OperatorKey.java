package org.commonplace.core.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.security.MessageDigest;
import java.util.Optional;
import org.commonplace.core.crypto.KeyFile;
import org.commonplace.core.settings.DataDirectory;
import org.commonplace.core.settings.Settings;

/** The operator's credential, a file in the data directory. It is not in the database, so backups omit it and a restore keeps it. */
@ApplicationScoped
public class OperatorKey {
    @Inject
    Settings settings;

    private volatile Optional<byte[]> key = Optional.empty();

    /** A site that is kept in memory has no data directory, and so no operator. */
    public void load() {
        if (!settings.database().isInMemory()) {
            key = Optional.of(KeyFile.readOrCreate(settings.data().resolve(DataDirectory.OPERATOR_KEY))
                    .getBytes(UTF_8));
        }
    }

    public boolean matches(String secret) {
        return key.filter(own -> MessageDigest.isEqual(own, secret.getBytes(UTF_8)))
                .isPresent();
    }
}
