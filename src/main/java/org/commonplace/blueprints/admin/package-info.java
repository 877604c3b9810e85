/** Running the site: its figures, members, moderation, settings, jobs and audit log, as pages and in the API. */
@NullMarked
package org.commonplace.blueprints.admin;

import org.jspecify.annotations.NullMarked;
