package org.commonplace.web.feature;

import java.util.List;
import org.commonplace.core.account.Viewer;
import org.commonplace.kit.Link;

/** A part of a blueprint that adds links from the database to the start of the site's menu. Every page calls it, so it must use a cache. */
public interface MenuSource {
    /** The label is a member's own text, and is not translated. */
    record Item(String label, Link link) {}

    /** Returns only the links that this viewer may know of. */
    List<Item> itemsFor(Viewer viewer);
}
