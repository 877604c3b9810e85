package org.commonplace.core.tls;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.commonplace.core.settings.TlsSettings;
import org.jspecify.annotations.Nullable;

/** Provides the TLS context for fetching and email, independent of the application server. It presents no client certificate. */
@ApplicationScoped
public class OutgoingTls {

    @Inject
    TlsSettings settings;

    private @Nullable SSLContext context;

    /** Is called at start-up, so that an unusable trust store fails the start and not a member's import. */
    public void checkTrustStore() {
        if (settings.trustStore().isPresent()) {
            context();
        }
    }

    /** Creates the context on first use, because reading the certificates would slow every start. */
    public synchronized SSLContext context() {
        if (context == null) {
            context = newContext(settings);
        }
        return context;
    }

    /** Creates a context for code that runs before CDI has started. */
    public static SSLContext newContext(TlsSettings settings) {
        return createContext(TrustStores.choose(settings, javaProperty()).orElse(null));
    }

    /** Prefers the JVM's command line, because Payara Micro copies the store named there over its own and then resets the property. */
    private static Optional<Path> javaProperty() {
        String option = "-D" + TlsSettings.JAVA_PROPERTY + "=";
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(argument -> argument.startsWith(option))
                .reduce((earlier, later) -> later)
                .map(argument -> argument.substring(option.length()))
                .or(() -> Optional.ofNullable(System.getProperty(TlsSettings.JAVA_PROPERTY)))
                .map(Path::of);
    }

    private static SSLContext createContext(@Nullable KeyStore store) {
        try {
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext made = SSLContext.getInstance("TLS");
            made.init(null, trust.getTrustManagers(), null);
            return made;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("The trust store cannot be used: " + e.getMessage(), e);
        }
    }
}
