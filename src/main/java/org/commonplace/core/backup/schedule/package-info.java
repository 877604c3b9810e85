/** Makes a backup every night, in a directory where the backups share their media files. */
@NullMarked
package org.commonplace.core.backup.schedule;

import org.jspecify.annotations.NullMarked;
