package org.commonplace.core.push;

import com.interaso.webpush.WebPush;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Base64;
import org.commonplace.core.account.Credential;
import org.commonplace.core.crypto.Secrets;

/** One device's address at its push service, with the keys that messages to it are encrypted for. */
@Entity
@Table(name = "push_subscriptions")
public class PushSubscription {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(optional = false)
    private Credential credential;

    private String endpoint;

    /** An address can be too long for an index. */
    @Column(nullable = false)
    private String endpointHash;

    private String publicKey;
    private String authSecret;
    private Instant createdAt;

    protected PushSubscription() {}

    PushSubscription(Credential credential, String endpoint, String publicKey, String authSecret, Instant now) {
        this.credential = credential;
        this.endpoint = endpoint;
        this.endpointHash = Secrets.hash(endpoint);
        this.publicKey = publicKey;
        this.authSecret = authSecret;
        this.createdAt = now;
    }

    /** Throws {@link IllegalArgumentException} for a text that is in neither alphabet of Base64. */
    static byte[] decode(String key) {
        return Base64.getUrlDecoder().decode(key.replace('+', '-').replace('/', '_'));
    }

    byte[] encrypt(WebPush sender, byte[] message) {
        return sender.getBody(message, decode(publicKey), decode(authSecret));
    }

    public long id() {
        return id;
    }

    public Credential credential() {
        return credential;
    }

    public String endpoint() {
        return endpoint;
    }

    public Instant createdAt() {
        return createdAt;
    }
}
