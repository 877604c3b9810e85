/** What every blueprint shares: accounts, entries, text and storage. It knows nothing of HTTP. */
@NullMarked
package org.commonplace.core;

import org.jspecify.annotations.NullMarked;
