/** The code that all blueprints share: accounts, entries, text and storage. It does not depend on the web layer. */
@NullMarked
package org.commonplace.core;

import org.jspecify.annotations.NullMarked;
