package org.commonplace.web.json;

/**
 * Marks a record that a resource method takes as its {@code multipart/form-data} body, with names in snake case. A
 * {@code String} component is a field, empty if it was not sent, and a {@code List<Upload>} holds the files of its name.
 */
public interface UploadInput {}
