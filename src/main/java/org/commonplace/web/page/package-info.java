/** What every page needs: forms, flash messages, menus and the layout's values. */
@NullMarked
package org.commonplace.web.page;

import org.jspecify.annotations.NullMarked;
