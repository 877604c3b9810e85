package org.commonplace.core.search;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One row of the search index. Only queries use this class: {@link SearchIndexer} writes the rows in a JDBC batch. */
@Entity
@Table(name = "search_terms")
public class SearchTerm implements Serializable {
    @Id
    private String term;

    @Id
    private long entryId;

    @Column(nullable = false)
    private int weight;

    /** A word with this term as its stem, for finding it by its beginning. It is null for a word that is too short for that. */
    @Column
    private byte @Nullable [] word;

    protected SearchTerm() {}

    /** An entity with two {@code @Id} fields is its own primary key class, so it needs {@code equals} and {@code hashCode}. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SearchTerm row && term.equals(row.term) && entryId == row.entryId;
    }

    @Override
    public int hashCode() {
        return Objects.hash(term, entryId);
    }
}
