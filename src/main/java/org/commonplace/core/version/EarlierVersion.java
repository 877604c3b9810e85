package org.commonplace.core.version;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.commonplace.core.entry.Entry;

/** A version that an edit has replaced. */
@Entity
@Table(name = "earlier_versions")
public class EarlierVersion {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Column(nullable = false)
    private long id;

    @Column(nullable = false)
    private long entryId;

    @Column(nullable = false)
    private int number;

    private String title;
    private String content;
    private String details;

    @Column(nullable = false)
    private Instant savedAt;

    @Column(nullable = false)
    private Instant replacedAt;

    protected EarlierVersion() {}

    EarlierVersion(Entry replacedBy, VersionService.Saved saved, Snapshot snapshot) {
        entryId = replacedBy.id();
        number = saved.number();
        title = snapshot.title();
        content = snapshot.content();
        details = snapshot.details();
        savedAt = saved.createdAt();
        replacedAt = replacedBy.updatedAt();
    }

    Snapshot snapshot() {
        return new Snapshot(title, content, details);
    }
}
