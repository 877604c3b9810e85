package org.commonplace.core.settings;

import org.commonplace.annotation.ExtensionApi;

/**
 * The configurable size and rate limits.
 *
 * @param failedSignIns the number of failed sign-ins at which delays start; 0 turns the rate limit off
 * @param quotaBytes the maximum total size of each member's pictures, videos and attachments; 0 means no limit
 */
@ExtensionApi
public record Limits(
        int bodyBytes,
        int bodyDepth,
        int titleLength,
        int postLength,
        int noteLength,
        int pageSize,
        int failedSignIns,
        int snippetFiles,
        int snippetBytes,
        int photoBytes,
        int photoMegapixels,
        long quotaBytes,
        int pageBytes,
        long videoBytes,
        int videoMinutes,
        long attachmentBytes,
        long importBytes) {

    private static final long VIDEO_BYTES = 2L << 30;
    private static final int VIDEO_MINUTES = 60;
    private static final long ATTACHMENT_BYTES = 100 << 20;
    private static final long IMPORT_BYTES = 50L << 30;

    /** The constructor of release 0.1.0. The later limits get their defaults. */
    public Limits(
            int bodyBytes,
            int bodyDepth,
            int titleLength,
            int postLength,
            int noteLength,
            int pageSize,
            int failedSignIns,
            int snippetFiles,
            int snippetBytes,
            int photoBytes,
            int photoMegapixels,
            long quotaBytes,
            int pageBytes) {
        this(
                bodyBytes,
                bodyDepth,
                titleLength,
                postLength,
                noteLength,
                pageSize,
                failedSignIns,
                snippetFiles,
                snippetBytes,
                photoBytes,
                photoMegapixels,
                quotaBytes,
                pageBytes,
                VIDEO_BYTES,
                VIDEO_MINUTES,
                ATTACHMENT_BYTES,
                IMPORT_BYTES);
    }

    static Limits read(SettingSource source, Profile profile) {
        return new Limits(
                source.size("LIMIT_BODY", 8 << 20),
                source.number("LIMIT_DEPTH", 4, 500, 64),
                source.number("LIMIT_TITLE", 1, 10_000, 300),
                source.number("LIMIT_POST", 1, 10_000_000, 1_000_000),
                source.number("LIMIT_NOTE", 1, 100_000, 10_000),
                source.number("LIMIT_PAGE_SIZE", 20, 1_000, 100),
                source.number("LIMIT_FAILED_SIGN_INS", 0, 1_000, profile == Profile.TESTING ? 0 : 5),
                source.number("LIMIT_SNIPPET_FILES", 1, 200, 50),
                source.size("LIMIT_SNIPPET", 4 << 20),
                source.size("LIMIT_PHOTO", 60 << 20),
                source.number("LIMIT_MEGAPIXELS", 1, 1_000, 120),
                source.size("LIMIT_QUOTA", "1024GB", 0),
                source.size("LIMIT_RECIPE_PAGE", 10 << 20),
                source.size("LIMIT_VIDEO", "64GB", VIDEO_BYTES),
                source.number("LIMIT_VIDEO_MINUTES", 1, 1_440, VIDEO_MINUTES),
                source.size("LIMIT_ATTACHMENT", "64GB", ATTACHMENT_BYTES),
                source.size("LIMIT_IMPORT", "1024GB", IMPORT_BYTES));
    }
}
