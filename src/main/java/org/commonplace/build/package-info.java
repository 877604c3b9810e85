/** Programs that Maven runs. They are in neither the WAR nor the distribution. */
@NullMarked
package org.commonplace.build;

import org.jspecify.annotations.NullMarked;
