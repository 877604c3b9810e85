package org.commonplace.core.entry;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** An entry's searchable words, kept apart so that lists do not load them. */
@Entity
@Table(name = "entry_texts")
public class EntryText {
    @Id
    private long id;

    @Column(nullable = false)
    private String words;

    protected EntryText() {}

    EntryText(Entry entry, String words) {
        this.id = entry.id();
        this.words = words;
    }
}
