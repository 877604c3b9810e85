package org.commonplace.core.settings;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The file of certificates that the operator has chosen to trust in place of the JDK's, if any. */
public record TlsSettings(Optional<Path> trustStore, Optional<String> password) {
    /** The standard system property that names a trust store. Payara sets it too. */
    public static final String JAVA_PROPERTY = "javax.net.ssl.trustStore";

    public static TlsSettings read(SettingSource source) {
        Optional<Path> trustStore = source.parsed("TRUST_STORE", "a file that this user can read", name -> {
            Path file = Path.of(name).toAbsolutePath();
            SettingSource.require(Files.isRegularFile(file) && Files.isReadable(file));
            return file;
        });
        return new TlsSettings(trustStore, source.text("TRUST_STORE_PASSWORD"));
    }

    /** The password with which Payara opens the store that {@link #JAVA_PROPERTY} names. */
    public static String javaPassword() {
        return System.getProperty(JAVA_PROPERTY + "Password", "changeit");
    }

    /** The file that Java itself reads when no property names another. */
    public static Path jdkTrustStore() {
        Path folder = Path.of(System.getProperty("java.home"), "lib", "security");
        return Files.exists(folder.resolve("jssecacerts")) ? folder.resolve("jssecacerts") : folder.resolve("cacerts");
    }
}
