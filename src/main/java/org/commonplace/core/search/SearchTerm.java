package org.commonplace.core.search;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One row of the index. Only queries use this class: {@link SearchIndex} writes the rows in a batch. */
@Entity
@Table(name = "search_terms")
public class SearchTerm implements Serializable {
    @Id
    private String term;

    @Id
    private long entryId;

    @Column(nullable = false)
    private int weight;

    protected SearchTerm() {}

    /** With two {@code @Id} fields, a row is its own key. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SearchTerm row && term.equals(row.term) && entryId == row.entryId;
    }

    @Override
    public int hashCode() {
        return Objects.hash(term, entryId);
    }
}
