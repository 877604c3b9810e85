package org.commonplace.core.database;

import javax.net.ssl.SSLContext;
import org.commonplace.core.startup.SettingsProducer;
import org.commonplace.core.tls.OutgoingTls;
import org.jspecify.annotations.Nullable;
import org.postgresql.ssl.WrappedFactory;

/** Makes the JDBC driver trust what {@link OutgoingTls} trusts. The driver's factory for Java's default would use Payara's outdated list. */
public final class PostgresSocketFactory extends WrappedFactory {
    private static @Nullable SSLContext context;

    /** The driver calls this constructor for each connection, the first time before CDI has started. */
    public PostgresSocketFactory() {
        factory = context().getSocketFactory();
    }

    private static synchronized SSLContext context() {
        if (context == null) {
            context = OutgoingTls.newContext(SettingsProducer.tlsSettings());
        }
        return context;
    }
}
