/** Copies of GitHub repositories' issues and milestones, with charts. */
@NullMarked
package org.commonplace.blueprints.projects;

import org.jspecify.annotations.NullMarked;
