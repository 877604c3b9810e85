/** Member accounts, authentication, invites, follows and blocks. */
@NullMarked
package org.commonplace.core.account;

import org.jspecify.annotations.NullMarked;
