package org.commonplace.blueprints.blog.imports;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.entry.Entry;

/** Records where an imported post came from, so that it is imported only once. It shares the id of the post's entry. */
@Entity
@Table(name = "post_sources")
public class PostSource {
    @Id
    private long id;

    /** A hash of the source name that the importer sent. */
    @Column(nullable = false)
    private String source;

    /** The entry's version right after the import. */
    private long version;

    protected PostSource() {}

    PostSource(Entry entry, String source) {
        this.id = entry.id();
        this.source = source;
        this.version = entry.version();
    }

    long id() {
        return id;
    }

    boolean isUnedited(Entry entry) {
        return entry.version() == version;
    }
}
