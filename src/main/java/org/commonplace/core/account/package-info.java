/** Member accounts, and their sessions and tokens. */
@NullMarked
package org.commonplace.core.account;

import org.jspecify.annotations.NullMarked;
