/** The site's settings. The launcher validates them too, so this package depends only on the JDK. */
@NullMarked
package org.commonplace.core.settings;

import org.jspecify.annotations.NullMarked;
