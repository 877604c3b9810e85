package org.commonplace.blueprints.auth.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenErrorResponse;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.auth.ClientAuthentication;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.claims.ClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.UserInfo;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.Refusal;
import org.commonplace.core.fetch.GuardedHttpClient;
import org.commonplace.core.settings.OidcSettings;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The authorization code flow with PKCE, by the Nimbus SDK. It keeps nothing between steps: each reads the provider's configuration and
 * keys again. So a new key works at once, a withdrawn one never, and an outage is noticed before a visitor is sent to the provider.
 */
final class OidcClient {
    private static final Logger LOG = Logger.getLogger(OidcClient.class.getName());
    private static final int MAX_RESPONSE_BYTES = 512 << 10;
    private static final int MAX_CLAIM_LENGTH = 255;

    /** How old a sign-in that the site has demanded may be. It allows for a provider's later steps, and for a clock that differs. */
    private static final Duration MAX_AUTHENTICATION_AGE = Duration.ofMinutes(10);

    private final OidcSettings settings;
    private final GuardedHttpClient http;
    private final OIDCProviderMetadata provider;

    /**
     * The values that bind a provider's answer to one attempt in one browser.
     *
     * @param forceLogin whether the provider must ask for the person's credentials, even if they are signed in there
     */
    record Attempt(String state, String nonce, String verifier, boolean forceLogin) {}

    /** Reads the provider's configuration. */
    OidcClient(OidcSettings settings, GuardedHttpClient http) {
        this.settings = settings;
        this.http = http;
        URI discovery = URI.create(settings.issuer().replaceFirst("/$", "") + "/.well-known/openid-configuration");
        try {
            provider = OIDCProviderMetadata.parse(get(discovery));
        } catch (ParseException e) {
            throw new ProviderUnavailableException(discovery + " is not an OpenID configuration", e);
        }
        if (!provider.getIssuer().getValue().equals(settings.issuer())) {
            throw new ProviderUnavailableException(
                    "COMMONPLACE_OIDC_ISSUER must be exactly the provider's own name, " + provider.getIssuer());
        }
    }

    URI authorizationUrl(Attempt attempt, URI callback) {
        AuthenticationRequest.Builder request = new AuthenticationRequest.Builder(
                        ResponseType.CODE,
                        new Scope("openid", "email", "profile"),
                        new ClientID(settings.clientId()),
                        callback)
                .endpointURI(secure(provider.getAuthorizationEndpointURI()))
                .state(new State(attempt.state()))
                .nonce(new Nonce(attempt.nonce()))
                .codeChallenge(new CodeVerifier(attempt.verifier()), CodeChallengeMethod.S256);
        if (attempt.forceLogin()) {
            // The SDK's own method writes "login" by the default locale, which in Turkish drops the dot of the i.
            request.customParameter("prompt", "login").maxAge(0);
        }
        return request.build().toURI();
    }

    ProviderProfile redeem(String code, Attempt attempt, URI callback, Instant now) {
        OIDCTokens tokens = exchange(new AuthorizationCodeGrant(
                new AuthorizationCode(code), callback, new CodeVerifier(attempt.verifier())));
        IDTokenClaimsSet claims = validate(tokens.getIDToken(), attempt);
        Instant signedInAt = Optional.ofNullable(claims.getAuthenticationTime())
                .map(Date::toInstant)
                .filter(now::isAfter)
                .orElse(now);
        if (attempt.forceLogin() && signedInAt.isBefore(now.minus(MAX_AUTHENTICATION_AGE))) {
            throw rejected("The provider did not ask for a new sign-in");
        }
        String subject = claims.getSubject().getValue();
        if (subject.length() > MAX_CLAIM_LENGTH || !Texts.isStorable(subject)) {
            throw rejected("The subject is too long, or has a control character");
        }

        // Some providers keep everything but the subject out of the ID token.
        ClaimsSet details =
                text(claims, "email").isEmpty() ? userInfo(tokens, subject).orElse(claims) : claims;
        return new ProviderProfile(
                settings.issuer(),
                subject,
                text(details, "email"),
                String.valueOf(details.getClaim("email_verified")).equals("true"),
                text(details, "preferred_username"),
                text(details, "name"),
                signedInAt);
    }

    private OIDCTokens exchange(AuthorizationCodeGrant grant) {
        URI endpoint = secure(provider.getTokenEndpointURI());
        TokenRequest.Builder request = settings.clientSecret()
                .map(secret -> new TokenRequest.Builder(endpoint, authentication(new Secret(secret)), grant))
                .orElseGet(() -> new TokenRequest.Builder(endpoint, new ClientID(settings.clientId()), grant));
        HTTPResponse response = send(request.build().toHTTPRequest());
        try {
            if (response.indicatesSuccess()) {
                return OIDCTokenResponse.parse(response).getOIDCTokens();
            }
            String error = TokenErrorResponse.parse(response).getErrorObject().getCode();
            if (OAuth2Error.INVALID_GRANT_CODE.equals(error)) {
                throw rejected("The provider refused the authorization code");
            }
            throw new ProviderUnavailableException("%s answered %s, %s. Check the client id and secret"
                    .formatted(endpoint, response.getStatusCode(), error));
        } catch (ParseException e) {
            throw rejected("The token response cannot be read: " + e.getMessage());
        }
    }

    private ClientAuthentication authentication(Secret secret) {
        ClientID client = new ClientID(settings.clientId());
        List<ClientAuthenticationMethod> methods = provider.getTokenEndpointAuthMethods();
        return methods == null || methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
                ? new ClientSecretBasic(client, secret)
                : new ClientSecretPost(client, secret);
    }

    /** Accepts only a signature by one of the provider's published keys: neither an unsigned token, nor one signed with the client secret. */
    private IDTokenClaimsSet validate(@Nullable JWT token, Attempt attempt) {
        if (token == null) {
            throw rejected("The provider sent no ID token");
        }
        Set<JWSAlgorithm> algorithms = new HashSet<>(JWSAlgorithm.Family.RSA);
        algorithms.addAll(JWSAlgorithm.Family.EC);
        try {
            JWKSet keys = JWKSet.parse(get(provider.getJWKSetURI()));
            return new IDTokenValidator(
                            provider.getIssuer(),
                            new ClientID(settings.clientId()),
                            new JWSVerificationKeySelector<>(algorithms, new ImmutableJWKSet<>(keys)),
                            null)
                    .validate(token, new Nonce(attempt.nonce()));
        } catch (java.text.ParseException e) {
            throw new ProviderUnavailableException("The provider's keys cannot be read", e);
        } catch (BadJOSEException | JOSEException e) {
            throw rejected("The ID token is not valid: " + e.getMessage());
        }
    }

    /** The ID token has proved who this is, so the sign-in goes on without details that cannot be had. */
    private Optional<ClaimsSet> userInfo(OIDCTokens tokens, String subject) {
        if (provider.getUserInfoEndpointURI() == null) {
            return Optional.empty();
        }
        try {
            UserInfo info = UserInfo.parse(bodyOf(
                    new UserInfoRequest(provider.getUserInfoEndpointURI(), tokens.getAccessToken()).toHTTPRequest()));
            return info.getSubject().getValue().equals(subject) ? Optional.of(info) : Optional.empty();
        } catch (ParseException | ProviderUnavailableException e) {
            LOG.log(Level.FINE, "The provider's user information cannot be read", e);
            return Optional.empty();
        }
    }

    private String get(@Nullable URI address) {
        return bodyOf(new HTTPRequest(HTTPRequest.Method.GET, secure(address)));
    }

    private String bodyOf(HTTPRequest request) {
        HTTPResponse response = send(request);
        if (!response.indicatesSuccess()) {
            throw new ProviderUnavailableException(request.getURI() + " answered " + response.getStatusCode());
        }
        return response.getBody();
    }

    /** Sends through the site's own client, for its trust store and its limits on time and size. */
    private HTTPResponse send(HTTPRequest request) {
        Map<String, String> headers = new HashMap<>(Map.of("Accept", "application/json"));
        request.getHeaderMap().forEach((name, values) -> headers.put(name, String.join(", ", values)));
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        try {
            GuardedHttpClient.Reply reply = http.call(
                    secure(request.getURI()).toString(),
                    headers,
                    Optional.ofNullable(request.getBody()).map(text -> text.getBytes(UTF_8)),
                    MAX_RESPONSE_BYTES,
                    () -> body);
            HTTPResponse response = new HTTPResponse(reply.status());
            response.setHeader("Content-Type", "application/json");
            response.setBody(body.toString(UTF_8));
            return response;
        } catch (Refusal failure) {
            throw new ProviderUnavailableException("No answer from " + request.getURI(), failure);
        }
    }

    private static URI secure(@Nullable URI endpoint) {
        if (endpoint == null || !OidcSettings.isSecure(endpoint)) {
            throw new ProviderUnavailableException("An endpoint of the provider is missing or has no TLS: " + endpoint);
        }
        return endpoint;
    }

    private static String text(ClaimsSet claims, String name) {
        return claims.getClaim(name) instanceof String value && Texts.isStorable(value)
                ? Texts.excerpt(Texts.oneLine(value), MAX_CLAIM_LENGTH)
                : "";
    }

    static Refusal rejected(String reason) {
        LOG.warning("A single sign-on was refused. " + Texts.printable(Texts.excerpt(reason, 500)));
        return new Refusal.BadCredentials(
                msg("The answer from the sign-in service could not be verified. Please start again"));
    }
}
