package org.commonplace.core.mail;

/** A mail in plain text. */
public record Letter(String to, String subject, String text) {}
