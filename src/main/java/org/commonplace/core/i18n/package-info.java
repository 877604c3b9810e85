/** Translatable messages, and the gettext catalogues that translate them. */
@NullMarked
package org.commonplace.core.i18n;

import org.jspecify.annotations.NullMarked;
