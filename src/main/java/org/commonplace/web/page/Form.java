package org.commonplace.web.page;

import org.commonplace.annotation.ExtensionApi;

/**
 * Marks a record that a controller method takes as its form. Each {@code String} component is the field of that name in
 * snake case, or empty if it was not sent; each {@code boolean} is a checkbox, each {@code List<String>} a
 * repeated field, and each {@code List<Upload>} the files of a multipart form.
 */
@ExtensionApi
public interface Form {}
