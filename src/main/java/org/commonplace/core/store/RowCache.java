package org.commonplace.core.store;

import java.util.List;
import java.util.function.Supplier;

/** Keeps the entities that lists have loaded, so that a later list needs only their ids and versions from the database. */
public interface RowCache<T> {

    record Row(long id, long version) {}

    /** Returns the entities of the rows in their order, or else the result of the full query. */
    List<T> resolve(Supplier<List<Row>> rows, Supplier<List<T>> fullQuery);
}
