package org.commonplace.blueprints.blog.imports;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.entry.Entry;

/** A path that an imported post had on its old site. */
@Entity
@Table(name = "old_addresses")
public class OldAddress {
    @Id
    private String address;

    private long postId;

    protected OldAddress() {}

    OldAddress(String address, Entry post) {
        this.address = address;
        this.postId = post.id();
    }

    long postId() {
        return postId;
    }
}
