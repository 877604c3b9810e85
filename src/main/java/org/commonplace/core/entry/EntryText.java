package org.commonplace.core.entry;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import org.commonplace.annotation.ExtensionApi;

/** An entry's plain text and the members it mentions. They are in a separate table so that lists do not load them. */
@ExtensionApi
@Entity
@Table(name = "entry_texts")
public class EntryText {
    @Id
    private long id;

    private String words;

    /** User names, with spaces between them. */
    private String mentions;

    protected EntryText() {}

    EntryText(Entry entry, Revision revision) {
        this.id = entry.id();
        this.words = revision.text();
        this.mentions = String.join(" ", revision.mentions());
    }

    public String words() {
        return words;
    }

    public List<String> mentions() {
        return mentions.isEmpty() ? List.of() : List.of(mentions.split(" "));
    }

    void setWords(String words) {
        this.words = words;
    }
}
