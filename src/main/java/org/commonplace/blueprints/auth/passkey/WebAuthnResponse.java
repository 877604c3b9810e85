package org.commonplace.blueprints.auth.passkey;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;
import static org.commonplace.core.i18n.Message.msg;

import com.webauthn4j.WebAuthnManager;
import com.webauthn4j.converter.AttestedCredentialDataConverter;
import com.webauthn4j.converter.util.ObjectConverter;
import com.webauthn4j.credential.CredentialRecord;
import com.webauthn4j.credential.CredentialRecordImpl;
import com.webauthn4j.data.AuthenticationData;
import com.webauthn4j.data.AuthenticationParameters;
import com.webauthn4j.data.PublicKeyCredentialParameters;
import com.webauthn4j.data.PublicKeyCredentialType;
import com.webauthn4j.data.RegistrationData;
import com.webauthn4j.data.RegistrationParameters;
import com.webauthn4j.data.attestation.authenticator.AttestedCredentialData;
import com.webauthn4j.data.attestation.statement.COSEAlgorithmIdentifier;
import com.webauthn4j.data.attestation.statement.NoneAttestationStatement;
import com.webauthn4j.data.client.CollectedClientData;
import com.webauthn4j.data.client.Origin;
import com.webauthn4j.data.extension.authenticator.AuthenticationExtensionsAuthenticatorOutputs;
import com.webauthn4j.server.ServerProperty;
import java.util.List;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.Refusal;
import org.commonplace.core.crypto.Secrets;

/**
 * What a browser answers when it has made or used a passkey, checked by WebAuthn4J. User verification is always required, so a passkey
 * counts as two factors. The caller must check that the site issued the challenge which a result names.
 */
record WebAuthnResponse(String json, RelyingParty party) {
    /** The COSE numbers of ES256, EdDSA and RS256. */
    static final List<Integer> ALGORITHMS = List.of(-7, -8, -257);

    private static final Logger LOG = Logger.getLogger(WebAuthnResponse.class.getName());
    private static final int MAX_LENGTH = 32_000;
    private static final int MAX_CREDENTIAL_ID_BYTES = 1023;

    /** The library is slow to load, so it waits for the first passkey. Attestation is not checked: any authenticator is welcome. */
    private static final class Library {
        static final ObjectConverter CONVERTER = new ObjectConverter();
        static final WebAuthnManager MANAGER = WebAuthnManager.createNonStrictWebAuthnManager(CONVERTER);
        static final AttestedCredentialDataConverter CREDENTIALS = new AttestedCredentialDataConverter(CONVERTER);
    }

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Registration(String challenge, String credentialId, byte[] credentialData, long signCount) {}

    record Assertion(String challenge, String userHandle, long signCount) {}

    Registration verifyRegistration() {
        return checked(() -> {
            RegistrationData data = Library.MANAGER.parseRegistrationResponseJSON(json);
            CollectedClientData client = requireNonNull(data.getCollectedClientData());
            List<PublicKeyCredentialParameters> algorithms = ALGORITHMS.stream()
                    .map(number -> new PublicKeyCredentialParameters(
                            PublicKeyCredentialType.PUBLIC_KEY, COSEAlgorithmIdentifier.create(number)))
                    .toList();
            Library.MANAGER.verify(data, new RegistrationParameters(expected(client), algorithms, true, true));

            var authenticator = requireNonNull(data.getAttestationObject()).getAuthenticatorData();
            AttestedCredentialData credential = requireNonNull(authenticator.getAttestedCredentialData());
            if (credential.getCredentialId().length > MAX_CREDENTIAL_ID_BYTES) {
                throw new IllegalArgumentException("The credential id is too long");
            }
            return new Registration(
                    challengeOf(client),
                    Secrets.encode(credential.getCredentialId()),
                    Library.CREDENTIALS.convert(credential),
                    authenticator.getSignCount());
        });
    }

    /** Returns the id of the passkey that an assertion claims to be from. */
    String credentialId() {
        return checked(() -> Secrets.encode(requireNonNull(
                Library.MANAGER.parseAuthenticationResponseJSON(json).getCredentialId())));
    }

    Assertion verifyAssertion(Passkey passkey) {
        return checked(() -> {
            AuthenticationData data = Library.MANAGER.parseAuthenticationResponseJSON(json);
            CollectedClientData client = requireNonNull(data.getCollectedClientData());
            CredentialRecord stored = new CredentialRecordImpl(
                    new NoneAttestationStatement(),
                    null,
                    null,
                    null,
                    passkey.signCount(),
                    Library.CREDENTIALS.convert(passkey.credentialData()),
                    new AuthenticationExtensionsAuthenticatorOutputs<>(),
                    null,
                    null,
                    null);
            Library.MANAGER.verify(data, new AuthenticationParameters(expected(client), stored, null, true, true));
            return new Assertion(
                    challengeOf(client),
                    new String(requireNonNull(data.getUserHandle()), UTF_8),
                    requireNonNull(data.getAuthenticatorData()).getSignCount());
        });
    }

    private ServerProperty expected(CollectedClientData client) {
        return ServerProperty.builder()
                .origins(party.origins().stream().map(Origin::new).collect(toSet()))
                .rpId(party.id())
                .challenge(client.getChallenge())
                .build();
    }

    private static String challengeOf(CollectedClientData client) {
        return new String(client.getChallenge().getValue(), UTF_8);
    }

    /** For malformed input the library throws exceptions of many types, its parsers' among them. */
    private <T> T checked(Supplier<T> check) {
        try {
            if (json.length() > MAX_LENGTH) {
                throw new IllegalArgumentException("The response is too long");
            }
            return check.get();
        } catch (RuntimeException e) {
            LOG.log(Level.FINE, "A passkey was refused", e);
            throw new Refusal.Malformed(msg("That passkey could not be verified. Please try again"), e);
        }
    }
}
