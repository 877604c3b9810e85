/** Members and how they prove who they are. */
@NullMarked
package org.commonplace.core.account;

import org.jspecify.annotations.NullMarked;
