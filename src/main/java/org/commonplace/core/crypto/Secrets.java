package org.commonplace.core.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import org.apache.commons.codec.digest.DigestUtils;

/** Generates random secrets, and the hashes that the database stores in their place. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    /** Returns URL-safe text that holds this many random bits. */
    public static String random(int bits) {
        return encode(randomBytes(bits));
    }

    public static byte[] randomBytes(int bits) {
        byte[] bytes = new byte[bits / Byte.SIZE];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    /** A fast hash is enough for a secret too long to guess. */
    public static String hash(String secret) {
        return encode(sha256().digest(secret.getBytes(UTF_8)));
    }

    public static MessageDigest sha256() {
        return DigestUtils.getSha256Digest();
    }

    /** Encodes as Base64url without padding. */
    public static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    /** Reads a stream to its end, and returns its SHA-256 in hexadecimal. */
    public static String checksum(InputStream content) throws IOException {
        return DigestUtils.sha256Hex(content);
    }

    public static String checksum(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return checksum(in);
        }
    }
}
