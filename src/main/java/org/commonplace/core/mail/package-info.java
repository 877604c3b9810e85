/** Sends email. Only jobs send it, and each composes its email at that time, so no secret link is stored in the job queue. */
@NullMarked
package org.commonplace.core.mail;

import org.jspecify.annotations.NullMarked;
