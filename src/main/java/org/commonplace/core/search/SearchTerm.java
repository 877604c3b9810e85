package org.commonplace.core.search;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.Serializable;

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
}
