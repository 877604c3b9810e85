/** What makes the site a progressive web app: its manifest, icons and style sheets, service worker and offline page. */
@NullMarked
package org.commonplace.blueprints.pwa;

import org.jspecify.annotations.NullMarked;
