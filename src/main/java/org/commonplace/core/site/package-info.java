/** What admins set about the site itself: its name, its about text and who may sign up. */
@NullMarked
package org.commonplace.core.site;

import org.jspecify.annotations.NullMarked;
