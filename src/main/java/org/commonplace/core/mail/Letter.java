package org.commonplace.core.mail;

/** A plain-text email. */
public record Letter(String to, String subject, String text) {}
