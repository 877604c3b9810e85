package org.commonplace.core.imports;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.entry.Entry;

/** Records where an imported entry came from, so that it is imported only once. It shares the entry's id. */
@Entity
@Table(name = "imported_entries")
public class ImportedEntry {
    @Id
    private long id;

    /** A hash of the author's id and the name that the importer has for the item. */
    @Column(nullable = false)
    private String source;

    protected ImportedEntry() {}

    ImportedEntry(Entry entry, String source) {
        id = entry.id();
        this.source = source;
    }
}
