package org.commonplace.blueprints.snippets.file;

/** Truncates a text to fit on a page. Without a limit, a few megabytes of empty lines would produce a hundred megabytes of HTML. */
public record FileExcerpt(String text, int lines, boolean whole) {
    private static final int MAX_PAGE_LINES = 20_000;
    private static final int MAX_PAGE_CHARACTERS = 1_000_000;

    /** Divides the page's limits equally between the given number of texts. */
    public static FileExcerpt of(String text, int textCount) {
        int limit = Math.min(text.length(), MAX_PAGE_CHARACTERS / textCount);
        int end = 0;
        int lines = 0;
        while (end < limit && lines < MAX_PAGE_LINES / textCount) {
            int next = text.indexOf('\n', end) + 1;
            end = next == 0 ? limit : Math.min(next, limit);
            lines++;
        }
        if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
            end--;
        }
        return new FileExcerpt(text.substring(0, end), lines, end == text.length());
    }
}
