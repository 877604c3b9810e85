/** The browser's session: its cookies and CSRF tokens. */
@NullMarked
package org.commonplace.web.session;

import org.jspecify.annotations.NullMarked;
