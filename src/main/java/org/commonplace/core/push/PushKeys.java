package org.commonplace.core.push;

import com.interaso.webpush.VapidKeys;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** The key pair that identifies this site to push services. The table has at most one row. */
@Entity
@Table(name = "push_keys")
public class PushKeys {
    static final long ID = 1;

    @Id
    @Column(nullable = false)
    private long id;

    private String publicKey;
    private String privateKey;

    protected PushKeys() {}

    PushKeys(VapidKeys keys) {
        id = ID;
        publicKey = keys.getX509PublicKey();
        privateKey = keys.getPkcs8PrivateKey();
    }

    VapidKeys toVapidKeys() {
        return VapidKeys.create(publicKey, privateKey);
    }
}
