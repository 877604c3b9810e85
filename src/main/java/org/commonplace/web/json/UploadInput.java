package org.commonplace.web.json;

import org.commonplace.annotation.ExtensionApi;

/**
 * Marks a record that a resource method takes as its {@code multipart/form-data} body, with names in snake case. A
 * {@code String} component is a field, empty if it was not sent, and a {@code List<Upload>} holds the files of its name.
 */
@ExtensionApi
public interface UploadInput {}
