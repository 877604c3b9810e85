package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import jakarta.json.Json;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.commonplace.core.crypto.Secrets;

/** An OpenID provider on loopback. It checks the client's secret and PKCE, but accepts a code twice, so that a replay is the site's to refuse. */
public final class MockOidcProvider implements AutoCloseable {
    public static final String NAME = "Sample ID";
    public static final String CLIENT_ID = "sample-site";
    public static final String CLIENT_SECRET = "sample-secret-of-at-least-thirty-two-bytes";

    public volatile boolean down;
    public volatile ECKey key = newKey("first");

    /** Whom a real browser signs in as. */
    public volatile Map<String, Object> browserUser = Map.of();

    public volatile Map<String, Object> userInfo = Map.of();

    private final MockSite server = new MockSite();
    private final Map<String, Grant> grants = new ConcurrentHashMap<>();
    private final String issuer;

    private record Grant(Map<String, String> request, String idToken) {}

    public MockOidcProvider() {
        issuer = server.on("/realm", exchange -> {
            switch (down ? "" : exchange.getRequestURI().getPath()) {
                case "/realm/.well-known/openid-configuration" -> send(exchange, 200, configuration());
                case "/realm/keys" -> send(exchange, 200, new JWKSet(key).toJSONObject());
                case "/realm/token" -> token(exchange);
                case "/realm/userinfo" -> send(exchange, 200, userInfo);
                case "/realm/authorize" -> {
                    exchange.getResponseHeaders()
                            .add("Location", authorize(exchange.getRequestURI().toString(), browserUser, this::sign));
                    exchange.sendResponseHeaders(302, -1);
                }
                default -> send(exchange, 502, Map.of());
            }
        });
    }

    public TestDeployment configure(TestDeployment deployment) {
        return deployment
                .with("OIDC_ISSUER", issuer)
                .with("OIDC_CLIENT_ID", CLIENT_ID)
                .with("OIDC_CLIENT_SECRET", CLIENT_SECRET)
                .with("OIDC_NAME", NAME);
    }

    /** Returns the claims of a person whom no site knows yet. */
    public static Map<String, Object> newPerson() {
        String login = Site.unique("sample");
        return new HashMap<>(Map.of(
                "sub",
                UUID.randomUUID().toString(),
                "preferred_username",
                login,
                "email",
                login + "@example.org",
                "email_verified",
                true));
    }

    /** Follows a link that starts a sign-in, and returns the site's response to the callback. */
    public TestResponse signIn(TestClient browser, String link, Map<String, Object> claims) {
        return browser.get(authorize(browser.get(link).expect(303).header("Location"), claims, this::sign));
    }

    public void link(TestClient browser, Map<String, Object> claims) {
        signIn(browser, "/auth/oidc", claims).expect(200).submit(Map.of()).expect(303);
    }

    /** Returns the callback's address. The claims are added to those of a valid ID token, or replace them. */
    public String authorize(String url, Map<String, Object> claims, Function<JWTClaimsSet, String> encoder) {
        Map<String, String> request = parameters(URI.create(url).getRawQuery());
        JWTClaimsSet.Builder token = new JWTClaimsSet.Builder()
                .issuer(issuer)
                .audience(CLIENT_ID)
                .claim("iat", Instant.now().getEpochSecond())
                .claim("exp", Instant.now().getEpochSecond() + 300)
                .claim("nonce", request.get("nonce"));
        claims.forEach(token::claim);
        String code = UUID.randomUUID().toString();
        grants.put(code, new Grant(request, encoder.apply(token.build())));
        return request.get("redirect_uri") + "?code=" + code + "&state=" + request.get("state");
    }

    public String sign(JWTClaimsSet claims) {
        return sign(claims, key);
    }

    public static String sign(JWTClaimsSet claims, ECKey with) {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256).keyID(with.getKeyID()).build(), claims);
        try {
            token.sign(new ECDSASigner(with));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    public static ECKey newKey(String id) {
        try {
            return new ECKeyGenerator(Curve.P_256).keyID(id).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private Map<String, Object> configuration() {
        return Map.of(
                "issuer",
                issuer,
                "authorization_endpoint",
                issuer + "/authorize",
                "token_endpoint",
                issuer + "/token",
                "userinfo_endpoint",
                issuer + "/userinfo",
                "jwks_uri",
                issuer + "/keys",
                "response_types_supported",
                List.of("code"),
                "subject_types_supported",
                List.of("public"),
                "id_token_signing_alg_values_supported",
                List.of("ES256"));
    }

    private void token(HttpExchange exchange) throws IOException {
        Map<String, String> form =
                parameters(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Grant grant = grants.get(form.get("code"));
        String client =
                "Basic " + Base64.getEncoder().encodeToString((CLIENT_ID + ":" + CLIENT_SECRET).getBytes(UTF_8));
        if (!client.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            send(exchange, 401, Map.of("error", "invalid_client"));
        } else if (grant == null
                || !"S256".equals(grant.request().get("code_challenge_method"))
                || !Secrets.hash(form.get("code_verifier"))
                        .equals(grant.request().get("code_challenge"))
                || !form.get("redirect_uri").equals(grant.request().get("redirect_uri"))) {
            send(exchange, 400, Map.of("error", "invalid_grant"));
        } else {
            send(exchange, 200, Map.of("access_token", "sample", "token_type", "Bearer", "id_token", grant.idToken()));
        }
    }

    private static Map<String, String> parameters(String encoded) {
        return URLUtils.parseParameters(encoded).entrySet().stream()
                .collect(toMap(Map.Entry::getKey, each -> each.getValue().get(0)));
    }

    private static void send(HttpExchange exchange, int status, Map<String, Object> json) throws IOException {
        byte[] body = Json.createObjectBuilder(json).build().toString().getBytes(UTF_8);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }

    @Override
    public void close() {
        server.close();
    }
}
