package org.commonplace.core.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.crypto.Signer;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.SqlFailures;

/**
 * Carries values from one step of a sign-in to the next, in a signed token that any node accepts once. Only its use is stored, so an
 * anonymous visitor who starts a sign-in writes nothing. The values are not secret from the token's holder.
 */
@ApplicationScoped
public class SingleUseTokenService {
    public static final Duration LIFETIME = Duration.ofMinutes(15);

    @PersistenceContext
    EntityManager em;

    @Inject
    Signer signer;

    @Inject
    Clock clock;

    public String issue(String purpose, String... values) {
        String expiry = String.valueOf(clock.instant().plus(LIFETIME).getEpochSecond());
        return signer.appendSignature(
                purpose,
                Stream.concat(Stream.of(expiry, Secrets.random(128)), Stream.of(values))
                        .map(value -> URLEncoder.encode(value, UTF_8))
                        .collect(joining("&")));
    }

    /** Returns the values of a token that was issued for this purpose and has neither expired nor been used. */
    public List<String> read(String purpose, String token) {
        return signer.verifyAndExtract(purpose, token)
                .map(packed -> Stream.of(packed.split("&", -1))
                        .map(value -> URLDecoder.decode(value, UTF_8))
                        .toList())
                .filter(values ->
                        Long.parseLong(values.get(0)) > clock.instant().getEpochSecond())
                .filter(values -> !isUsed(token))
                .map(values -> values.subList(2, values.size()))
                .orElseThrow(SingleUseTokenService::expired);
    }

    /** Refuses a token that has been used, even at the same moment on another node. */
    @Transactional
    public void useUp(String token) {
        try {
            em.persist(new UsedToken(token, clock.instant()));
            em.flush();
        } catch (PersistenceException e) {
            throw SqlFailures.isDuplicate(e) ? expired() : e;
        }
    }

    private boolean isUsed(String token) {
        return new Select<>(em, UsedToken.class)
                        .where("e.tokenHash = :hash", Map.of("hash", Secrets.hash(token)))
                        .count()
                > 0;
    }

    public static Refusal expired() {
        return new Refusal.Malformed(msg("That took too long, or has been done already. Please start again"));
    }
}
