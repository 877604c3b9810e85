/** What every page needs: sessions, CSRF, forms, flash messages and the layout's values. */
@NullMarked
package org.commonplace.web.page;

import org.jspecify.annotations.NullMarked;
