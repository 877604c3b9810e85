/** What pages and the API share: who is asking, from where, and how failures are worded. */
@NullMarked
package org.commonplace.web;

import org.jspecify.annotations.NullMarked;
