/** What every API resource needs: JSON in and out, and its description. */
@NullMarked
package org.commonplace.web.json;

import org.jspecify.annotations.NullMarked;
