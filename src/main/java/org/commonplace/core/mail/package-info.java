/** Sending letters. Only jobs do so, and each writes its letter when it is sent, so no secret waits in the database. */
@NullMarked
package org.commonplace.core.mail;

import org.jspecify.annotations.NullMarked;
