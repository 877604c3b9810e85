/** The admin pages and API routes: statistics, members, moderation, settings, jobs and the audit log. */
@NullMarked
package org.commonplace.blueprints.admin;

import org.jspecify.annotations.NullMarked;
