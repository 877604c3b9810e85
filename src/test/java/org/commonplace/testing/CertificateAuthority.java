package org.commonplace.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** A certificate authority that exists for one test, made with the JDK's keytool. */
public final class CertificateAuthority {
    private static final String PASSWORD = "changeit";
    private static final String ALIAS = "sample-authority";

    private final Path store;

    public CertificateAuthority(Path directory, String name) {
        store = directory.resolve(name + ".p12");
        generate(ALIAS, "-dname", "CN=" + name, "-ext", "bc:c", "-startdate", "-10d");
    }

    /** Returns a server's TLS context with a certificate for these subject alternative names, such as {@code ip:127.0.0.1}. */
    public SSLContext issue(String names) throws IOException, GeneralSecurityException {
        return issue(names, "-1d");
    }

    public SSLContext issueExpired(String names) throws IOException, GeneralSecurityException {
        return issue(names, "-40d");
    }

    private SSLContext issue(String names, String start) throws IOException, GeneralSecurityException {
        String alias = Site.unique("server");
        generate(alias, "-dname", "CN=Sample server", "-signer", ALIAS, "-ext", "san=" + names, "-startdate", start);
        KeyStore.PasswordProtection protection = new KeyStore.PasswordProtection(PASSWORD.toCharArray());
        KeyStore own = KeyStore.getInstance("PKCS12");
        own.load(null, null);
        own.setEntry(alias, load(store).getEntry(alias, protection), protection);
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(own, PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), null, null);
        return context;
    }

    public Certificate certificate() throws IOException, GeneralSecurityException {
        return load(store).getCertificate(ALIAS);
    }

    public Path writePem(Path file) throws IOException, GeneralSecurityException {
        return Files.writeString(
                file,
                "-----BEGIN CERTIFICATE-----\n"
                        + Base64.getMimeEncoder().encodeToString(certificate().getEncoded())
                        + "\n-----END CERTIFICATE-----\n");
    }

    /** Writes a trust store of this type that trusts only this authority and has the JDK's default password. */
    public Path writeTrustStore(Path file, String type, String alias) throws IOException, GeneralSecurityException {
        return writeTrustStore(file, type, alias, PASSWORD);
    }

    public Path writeTrustStore(Path file, String type, String alias, String password)
            throws IOException, GeneralSecurityException {
        KeyStore trusted = KeyStore.getInstance(type);
        trusted.load(null, null);
        trusted.setCertificateEntry(alias, certificate());
        try (OutputStream out = Files.newOutputStream(file)) {
            trusted.store(out, password.toCharArray());
        }
        return file;
    }

    private static KeyStore load(Path file) throws IOException, GeneralSecurityException {
        return KeyStore.getInstance(file.toFile(), PASSWORD.toCharArray());
    }

    private void generate(String alias, String... options) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin/keytool").toString(), "-J-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-validity", "30", "-alias", alias));
        command.addAll(List.of("-keystore", store.toString(), "-storepass", PASSWORD));
        command.addAll(List.of(options));
        BuildSupport.run("keytool", store.getParent(), command);
    }
}
