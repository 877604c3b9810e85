package org.commonplace.cli;

import fish.payara.micro.PayaraMicro;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.TlsSettings;

/** Starts the distribution's Payara Micro with the WAR in it. */
final class EmbeddedPayara {
    private static final String SET_ADDRESS_COMMAND =
            "set configs.config.server-config.network-config.network-listeners.network-listener.http-listener.address=";
    private static final String KEY_STORE = "javax.net.ssl.keyStore";

    private EmbeddedPayara() {}

    /** Returns once the server is up, even if the site failed to start in it. */
    static void start(Settings.Listener listener, Path unpackedWar) throws IOException, GeneralSecurityException {
        Path config = Distribution.file("server-config/payara-micro");
        Path commands = Files.createTempFile("commonplace", ".asadmin");
        try {
            // Payara has no flag for the address to listen on.
            Files.writeString(
                    commands,
                    Files.readString(config.resolve("preboot.asadmin")) + "\n" + SET_ADDRESS_COMMAND + listener.host()
                            + "\n");
            replaceDefaultKeyStores();
            PayaraMicro.main(
                    "--nohazelcast",
                    "--disablephonehome",
                    "--port",
                    String.valueOf(listener.port()),
                    "--prebootcommandfile",
                    commands.toString(),
                    "--systemproperties",
                    config.resolve("system.properties").toString(),
                    "--logproperties",
                    config.resolve("logging.properties").toString(),
                    "--contextroot",
                    listener.contextPath().isEmpty() ? "/" : listener.contextPath(),
                    "--deploy",
                    unpackedWar.toString());
        } finally {
            Files.delete(commands);
        }
    }

    /**
     * Payara makes its own key store and trust store the JVM's defaults, which an extension's connections would then use. Its list of
     * certificate authorities is out of date, its private key is the same in every copy, and decrypting both slows start-up.
     */
    private static void replaceDefaultKeyStores() throws IOException, GeneralSecurityException {
        // The file must stay, because clients such as Jersey's open it long after start-up.
        Path emptyKeys = Files.createTempFile("commonplace", ".jks");
        emptyKeys.toFile().deleteOnExit();
        KeyStore empty = KeyStore.getInstance("JKS");
        empty.load(null, null);
        try (OutputStream out = Files.newOutputStream(emptyKeys)) {
            empty.store(out, "changeit".toCharArray());
        }
        System.getProperties().putIfAbsent(KEY_STORE, emptyKeys.toString());
        if (canOpen(TlsSettings.jdkTrustStore())) {
            System.getProperties()
                    .putIfAbsent(
                            TlsSettings.JAVA_PROPERTY,
                            TlsSettings.jdkTrustStore().toString());
        }
    }

    /** Payara would not start with a store that is missing or has another password. */
    private static boolean canOpen(Path store) {
        try {
            return KeyStore.getInstance(
                                    store.toFile(), TlsSettings.javaPassword().toCharArray())
                            .size()
                    > 0;
        } catch (GeneralSecurityException | IOException | IllegalArgumentException unusable) {
            return false;
        }
    }
}
