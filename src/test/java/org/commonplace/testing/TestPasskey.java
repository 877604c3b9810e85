package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.core.crypto.Secrets;
import org.jsoup.nodes.Element;

/** A WebAuthn authenticator with one P-256 key, together with the part of a browser that talks to it. Tests change its fields to misbehave. */
public final class TestPasskey {
    private static final int PRESENT = 1;
    private static final int VERIFIED = 4;
    private static final int HAS_CREDENTIAL = 64;

    public KeyPair keys = newKeys();
    public boolean verifiesUser = true;
    public int counter;
    public String origin;
    public String relyingParty;
    public String userHandle;

    private final byte[] id = Secrets.randomBytes(128);

    public static KeyPair newKeys() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
            generator.initialize(256);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static TestPasskey addTo(TestClient browser) {
        TestPasskey passkey = new TestPasskey();
        passkey.register(browser.get("/auth/security")).expect(303);
        return passkey;
    }

    public TestResponse register(TestResponse securityPage) {
        return securityPage.submit("form.passkey", Map.of("credential", create(securityPage)));
    }

    public TestResponse signIn(TestResponse loginPage) {
        return loginPage.submit("form.passkey", Map.of("credential", sign(loginPage)));
    }

    public String create(TestResponse page) {
        return create(optionsOn(page), page.url());
    }

    public String create(JsonObject options, String pageUrl) {
        relyingParty = options.getJsonObject("rp").getString("id");
        userHandle = options.getJsonObject("user").getString("id");
        origin = pageUrl.replaceFirst("(//[^/]+).*", "$1");
        var point = ((ECPublicKey) keys.getPublic()).getW();
        // The hexadecimal parts are CBOR: a COSE key for ES256, and an attestation of the format "none".
        byte[] data = concat(
                authenticatorData(HAS_CREDENTIAL),
                new byte[16],
                hex("0010"),
                id,
                hex("a5010203262001215820"),
                coordinate(point.getAffineX()),
                hex("225820"),
                coordinate(point.getAffineY()));
        byte[] attestation = concat(
                hex("a363666d74646e6f6e656761747453746d74a068617574684461746158"),
                new byte[] {(byte) data.length},
                data);
        return response(Map.of(
                "clientDataJSON",
                encode(clientData("webauthn.create", options)),
                "attestationObject",
                encode(attestation)));
    }

    public String sign(TestResponse page) {
        return sign(optionsOn(page));
    }

    public String sign(JsonObject options) {
        byte[] client = clientData("webauthn.get", options);
        byte[] data = authenticatorData(0);
        try {
            Signature signer = Signature.getInstance("SHA256withECDSA");
            signer.initSign(keys.getPrivate());
            signer.update(concat(data, Secrets.sha256().digest(client)));
            return response(Map.of(
                    "clientDataJSON",
                    encode(client),
                    "authenticatorData",
                    encode(data),
                    "signature",
                    encode(signer.sign()),
                    "userHandle",
                    userHandle));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static JsonObject optionsOn(TestResponse page) {
        Element form = page.html().expectFirst("form.passkey");
        return Json.createReader(new StringReader(form.attr("data-options"))).readObject();
    }

    private byte[] clientData(String type, JsonObject options) {
        return Json.createObjectBuilder(
                        Map.of("type", type, "challenge", options.getString("challenge"), "origin", origin))
                .build()
                .toString()
                .getBytes(UTF_8);
    }

    private byte[] authenticatorData(int flags) {
        return ByteBuffer.allocate(37)
                .put(Secrets.sha256().digest(relyingParty.getBytes(UTF_8)))
                .put((byte) (flags | PRESENT | (verifiesUser ? VERIFIED : 0)))
                .putInt(counter)
                .array();
    }

    private String response(Map<String, String> parts) {
        return Json.createObjectBuilder(Map.of(
                        "id",
                        encode(id),
                        "rawId",
                        encode(id),
                        "type",
                        "public-key",
                        "response",
                        parts,
                        "clientExtensionResults",
                        Map.of()))
                .build()
                .toString();
    }

    private static byte[] coordinate(BigInteger value) {
        return hex("%064x".formatted(value));
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits);
    }

    private static byte[] concat(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
