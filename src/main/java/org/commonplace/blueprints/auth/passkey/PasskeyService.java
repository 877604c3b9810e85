package org.commonplace.blueprints.auth.passkey;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.json.Json;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.signin.SignInMethodChanged;
import org.commonplace.core.signin.SignInMethodChanged.Change;
import org.commonplace.core.signin.SingleUseTokenService;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.NameValidator;
import org.commonplace.kit.BaseUrl;
import org.commonplace.kit.SiteAddress;
import org.commonplace.web.request.SiteHosts;

/** Adds, names and removes passkeys, and signs in with one. A challenge is a single-use token, so any node can check it. */
@ApplicationScoped
public class PasskeyService {
    private static final int MAX_PER_MEMBER = 20;
    private static final int MAX_NAME_LENGTH = 80;
    private static final String SIGN_IN = "passkey sign-in";
    private static final int PROMPT_MILLIS = 300_000;

    @PersistenceContext
    EntityManager em;

    @Inject
    SingleUseTokenService tokens;

    @Inject
    UserService users;

    @Inject
    SiteProfileService site;

    @Inject
    SiteAddress address;

    @Inject
    SiteHosts hosts;

    @Inject
    Clock clock;

    @Inject
    TransactionRunner transactions;

    @Inject
    Event<SignInMethodChanged> changed;

    public RelyingParty party() {
        BaseUrl base = address.base();
        return new RelyingParty(
                base,
                Stream.concat(Stream.of(base), hosts.configured().stream())
                        .map(BaseUrl::origin)
                        .toList());
    }

    public List<Passkey> listOf(User member) {
        return ownedBy(member).all();
    }

    /** Returns the options for {@code navigator.credentials.create} as JSON, unless the site's address does not support passkeys. */
    public Optional<String> creationOptions(User member) {
        if (party().obstacle().isPresent()) {
            return Optional.empty();
        }
        return toJson(Map.of(
                "challenge", encode(tokens.issue(registrationPurpose(member))),
                "rp", Map.of("id", party().id(), "name", site.cached().name()),
                "user",
                        Map.of(
                                "id",
                                encode(userHandle(member)),
                                "name",
                                member.username(),
                                "displayName",
                                member.name()),
                "pubKeyCredParams",
                        WebAuthnResponse.ALGORITHMS.stream()
                                .map(number -> Map.of("type", "public-key", "alg", number))
                                .toList(),
                "excludeCredentials",
                        listOf(member).stream()
                                .map(passkey -> Map.of("type", "public-key", "id", passkey.credentialId()))
                                .toList(),
                "authenticatorSelection",
                        Map.of("residentKey", "required", "requireResidentKey", true, "userVerification", "required"),
                "attestation", "none",
                "timeout", PROMPT_MILLIS));
    }

    /** Like {@link #creationOptions}, for {@code navigator.credentials.get}. They name no passkey, so no user name is needed. */
    public Optional<String> requestOptions() {
        return party().obstacle().isPresent()
                ? Optional.empty()
                : toJson(Map.of(
                        "challenge",
                        encode(tokens.issue(SIGN_IN)),
                        "rpId",
                        party().id(),
                        "userVerification",
                        "required",
                        "timeout",
                        PROMPT_MILLIS));
    }

    public void add(User member, String name, String response) {
        String label = NameValidator.require(name, MAX_NAME_LENGTH);
        WebAuthnResponse.Registration registration = new WebAuthnResponse(response, party()).verifyRegistration();
        tokens.read(registrationPurpose(member), registration.challenge());
        transactions.run(() -> {
            User locked = users.lock(member);
            tokens.useUp(registration.challenge());
            if (ownedBy(locked).count() >= MAX_PER_MEMBER) {
                throw new Refusal.Conflict(
                        msg("You can have at most {limit} passkeys. Remove one first", MAX_PER_MEMBER));
            }
            if (withCredentialId(registration.credentialId()).count() > 0) {
                throw new Refusal.Conflict(msg("That passkey has been added already"));
            }
            em.persist(new Passkey(locked, label, party().id(), registration, clock.instant()));
            changed.fire(new SignInMethodChanged(locked, Change.PASSKEY_ADDED));
        });
    }

    /** Returns the member whose passkey has signed one of the site's challenges. */
    public User authenticate(String json) {
        WebAuthnResponse response = new WebAuthnResponse(json, party());
        String credentialId = response.credentialId();
        return transactions.call(() -> {
            // The passkey is read after the lock, so that its counter is current and its removal is seen.
            User member = withCredentialId(credentialId).values("userId", Long.class).stream()
                    .findFirst()
                    .flatMap(users::lockIfExists)
                    .orElseThrow(PasskeyService::unknown);
            Passkey passkey = withCredentialId(credentialId)
                    .first()
                    .filter(found ->
                            found.userId() == member.id() && found.host().equals(party().id()))
                    .orElseThrow(PasskeyService::unknown);
            WebAuthnResponse.Assertion assertion = response.verifyAssertion(passkey);
            if (!assertion.userHandle().equals(userHandle(member))) {
                throw unknown();
            }
            tokens.read(SIGN_IN, assertion.challenge());
            tokens.useUp(assertion.challenge());
            passkey.recordUse(assertion.signCount(), clock.instant());
            return member;
        });
    }

    @Transactional
    public Passkey rename(User member, long id, String name) {
        Passkey passkey = require(users.lock(member), id);
        passkey.rename(NameValidator.require(name, MAX_NAME_LENGTH));
        return passkey;
    }

    /** The caller checks that the member has another way to sign in. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void remove(User member, long id) {
        em.remove(require(member, id));
        changed.fire(new SignInMethodChanged(member, Change.PASSKEY_REMOVED));
    }

    private Passkey require(User member, long id) {
        return ownedBy(member).where("e.id = :id", Map.of("id", id)).first().orElseThrow(Refusal.Missing::new);
    }

    private Select<Passkey> ownedBy(User member) {
        return new Select<>(em, Passkey.class).where("e.userId = :user", Map.of("user", member.id()));
    }

    private Select<Passkey> withCredentialId(String credentialId) {
        return new Select<>(em, Passkey.class).where("e.credentialId = :id", Map.of("id", credentialId));
    }

    /** It depends on no key, so that it survives a restore. The time tells apart the members of two sites on one host. */
    private static String userHandle(User member) {
        return Secrets.hash(member.id() + " " + member.createdAt().toEpochMilli());
    }

    private static String registrationPurpose(User member) {
        return "passkey registration " + member.id();
    }

    private static Refusal unknown() {
        return new Refusal.BadCredentials(msg("This site does not know that passkey. It may have been removed"));
    }

    private static String encode(String text) {
        return Secrets.encode(text.getBytes(UTF_8));
    }

    private static Optional<String> toJson(Map<String, Object> options) {
        return Optional.of(Json.createObjectBuilder(options).build().toString());
    }
}
