package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.ECPrivateKeySpec;
import java.security.spec.ECPublicKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.KeyAgreement;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** A push service on loopback, together with the browser that decrypts its messages. The browser has the keys of RFC 8291's example. */
public final class MockPushService implements AutoCloseable {
    public static final Map<String, String> KEYS = Map.of(
            "p256dh",
            "BCVxsr7N_eNgVRqvHtD0zTZsEc6-VV-JvLexhqUzORcxaOzi6-AYWXvTBHm4bjyPjs7Vd8pZGH6SRpkNtoIAiw4",
            "auth",
            "BTBZMqHH6r4Tts7J_aSIgg");
    private static final String PRIVATE_KEY = "q1dXpw3UpT5VOmu_cf_v6ih07Aems3njxI-JWgLcM94";

    private final MockSite server = new MockSite();
    private final Map<String, List<Received>> received = new ConcurrentHashMap<>();

    public record Received(com.sun.net.httpserver.Headers headers, byte[] body) {
        public JsonObject message() {
            return Json.createReader(new StringReader(decrypt(body))).readObject();
        }
    }

    /** Returns a new address, which answers with these statuses in turn and then repeats the last. */
    public String endpoint(int... statuses) {
        String path = Site.unique("/push/");
        List<Received> messages = new CopyOnWriteArrayList<>();
        String url = server.on(path, exchange -> {
            int status = statuses[Math.min(messages.size(), statuses.length - 1)];
            messages.add(new Received(
                    exchange.getRequestHeaders(), exchange.getRequestBody().readAllBytes()));
            exchange.sendResponseHeaders(status, -1);
        });
        received.put(url, messages);
        return url;
    }

    public List<Received> await(String endpoint, int count) {
        Await.until(
                "the push service has its messages",
                () -> received.get(endpoint).size() >= count);
        return received.get(endpoint);
    }

    /** Follows section 3.4 of RFC 8291, and RFC 8188 for the header. */
    public static String decrypt(byte[] body) {
        try {
            byte[] salt = Arrays.copyOf(body, 16);
            byte[] senderKey = Arrays.copyOfRange(body, 21, 21 + body[20]);
            KeyAgreement agreement = KeyAgreement.getInstance("ECDH");
            agreement.init(KeyFactory.getInstance("EC")
                    .generatePrivate(new ECPrivateKeySpec(new BigInteger(1, decode(PRIVATE_KEY)), curve())));
            agreement.doPhase(publicKey(senderKey), true);
            byte[] secret = hkdf(
                    decode(KEYS.get("auth")),
                    agreement.generateSecret(),
                    "WebPush: info",
                    decode(KEYS.get("p256dh")),
                    senderKey);
            Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
            cipher.init(
                    Cipher.DECRYPT_MODE,
                    new SecretKeySpec(hkdf(salt, secret, "Content-Encoding: aes128gcm"), 0, 16, "AES"),
                    new GCMParameterSpec(128, hkdf(salt, secret, "Content-Encoding: nonce"), 0, 12));
            String padded = new String(cipher.doFinal(Arrays.copyOfRange(body, 21 + body[20], body.length)), UTF_8);
            return padded.substring(0, padded.lastIndexOf('\2'));
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    /** Checks the token of RFC 8292 against the site's public key, and returns its claims. */
    public static JsonObject verifiedClaims(Received message, String siteKey) throws GeneralSecurityException {
        String[] header = message.headers().getFirst("Authorization").split("^vapid t=|, k=");
        String[] token = header[1].split("\\.");
        Signature signature = Signature.getInstance("SHA256withECDSAinP1363Format");
        signature.initVerify(publicKey(decode(siteKey)));
        signature.update((token[0] + "." + token[1]).getBytes(UTF_8));
        assertThat(header[2]).isEqualTo(siteKey);
        assertThat(signature.verify(decode(token[2]))).isTrue();
        return Json.createReader(new ByteArrayInputStream(decode(token[1]))).readObject();
    }

    private static byte[] hkdf(byte[] salt, byte[] secret, String label, byte[]... context)
            throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(salt, "HmacSHA256"));
        mac.init(new SecretKeySpec(mac.doFinal(secret), "HmacSHA256"));
        mac.update((label + "\0").getBytes(UTF_8));
        Stream.of(context).forEach(mac::update);
        return mac.doFinal(new byte[] {1});
    }

    private static PublicKey publicKey(byte[] point) throws GeneralSecurityException {
        return KeyFactory.getInstance("EC")
                .generatePublic(new ECPublicKeySpec(
                        new ECPoint(new BigInteger(1, point, 1, 32), new BigInteger(1, point, 33, 32)), curve()));
    }

    private static ECParameterSpec curve() throws GeneralSecurityException {
        AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
        parameters.init(new ECGenParameterSpec("secp256r1"));
        return parameters.getParameterSpec(ECParameterSpec.class);
    }

    private static byte[] decode(String text) {
        return Base64.getUrlDecoder().decode(text);
    }

    @Override
    public void close() {
        server.close();
    }
}
