/** Support classes for blueprints' commands. Commands run in the launcher's process, and reach the site only through its API. */
@NullMarked
package org.commonplace.cli.client;

import org.jspecify.annotations.NullMarked;
