/** Queries, transactions and paging. */
@NullMarked
package org.commonplace.core.store;

import org.jspecify.annotations.NullMarked;
