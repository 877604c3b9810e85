/** The site's settings. The launcher checks them too, so they need nothing but the JDK. */
@NullMarked
package org.commonplace.core.settings;

import org.jspecify.annotations.NullMarked;
