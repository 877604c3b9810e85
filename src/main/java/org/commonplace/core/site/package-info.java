/** The site's profile, which admins edit: its name, its about text and who may sign up. */
@NullMarked
package org.commonplace.core.site;

import org.jspecify.annotations.NullMarked;
