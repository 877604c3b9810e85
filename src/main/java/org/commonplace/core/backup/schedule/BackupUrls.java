package org.commonplace.core.backup.schedule;

/** Builds the absolute URL for emails about backups. The web layer implements it, because only that layer knows the routes. */
public interface BackupUrls {
    String backups();
}
