/** What blueprints' commands are built from. They run in the launcher's process, and reach the site through its API alone. */
@NullMarked
package org.commonplace.cli.client;

import org.jspecify.annotations.NullMarked;
