/** Connections, migrations, and what differs between H2 and PostgreSQL. */
@NullMarked
package org.commonplace.core.database;

import org.jspecify.annotations.NullMarked;
