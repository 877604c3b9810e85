package org.commonplace.core.mail;

/** A plain-text email. */
public record Email(String to, String subject, String text) {}
