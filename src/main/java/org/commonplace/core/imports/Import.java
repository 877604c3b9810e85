package org.commonplace.core.imports;

import static java.util.stream.Collectors.joining;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.group.GroupIds;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** One import, from its upload to its report. */
@Entity
@Table(name = "imports")
public class Import {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    /** Names the folder of its files. Unlike the id, it cannot mean another import after a restore. */
    private UUID uuid;

    /** It is null for the operator. */
    private @Nullable Long starterId;

    /** The member who gets the entries. It is null if each goes to the account of its own author. */
    private @Nullable Long authorId;

    /** The names of the uploaded files, one on each line. */
    private String fileNames;

    /** The formats that the caller expects, with commas between them. */
    private String expectedFormats;

    private String format = "";
    private String language;

    @Enumerated(EnumType.STRING)
    private ImportState state = ImportState.READING;

    private boolean confirmed;

    @Enumerated(EnumType.STRING)
    private @Nullable Visibility visibility;

    private String groupIds = "";
    private boolean fetchMedia;
    private String siteUrl = "";
    private String authors = "";

    /** The number of items, which is null until the preview is complete. */
    private @Nullable Long total;

    /** The number of the last item in the report. An undo counts it down again. */
    private long done;

    private String counts = "";
    private String error = "";
    private Instant createdAt;

    protected Import() {}

    Import(User starter, List<String> fileNames, List<String> expectedFormats, Locale language, Instant now) {
        uuid = UUID.randomUUID();
        starterId = starter.storedId();
        this.fileNames = String.join("\n", fileNames);
        this.expectedFormats = String.join(",", expectedFormats);
        this.language = language.toLanguageTag();
        createdAt = now;
    }

    public long id() {
        return id;
    }

    UUID uuid() {
        return uuid;
    }

    Optional<Long> starterId() {
        return Optional.ofNullable(starterId);
    }

    Optional<Long> authorId() {
        return Optional.ofNullable(authorId);
    }

    public List<String> fileNames() {
        return fileNames.lines().toList();
    }

    List<String> expectedFormats() {
        return Stream.of(expectedFormats.split(","))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** It is empty until the format is recognised. */
    public String format() {
        return format;
    }

    void setFormat(String format) {
        this.format = format;
    }

    Locale language() {
        return Locale.forLanguageTag(language);
    }

    public ImportState state() {
        return state;
    }

    /** Whether its items are those of the preview, so that nothing has been written. */
    public boolean isPreview() {
        return total == null || !confirmed;
    }

    public boolean canBeUndone() {
        return !isPreview()
                && state != ImportState.UNDOING
                && (state == ImportState.RUNNING || (done > 0 && !counts.isEmpty()));
    }

    public ImportOptions options() {
        return new ImportOptions(
                Optional.ofNullable(visibility).map(chosen -> new Audience(chosen, GroupIds.parse(groupIds), false)),
                fetchMedia,
                siteUrl,
                authorId == null,
                parsePairs(authors));
    }

    void choose(ImportOptions options, Optional<User> author) {
        authorId = author.map(User::id).orElse(null);
        visibility = options.audience().map(Audience::visibility).orElse(null);
        groupIds = GroupIds.format(options.audience().map(Audience::groupIds).orElse(List.of()));
        fetchMedia = options.fetchMedia();
        siteUrl = options.siteUrl();
        authors = formatPairs(options.authors());
    }

    public Optional<Long> total() {
        return Optional.ofNullable(total);
    }

    public long done() {
        return done;
    }

    void setDone(long done) {
        this.done = done;
    }

    /** Returns how many things were imported, by noun. */
    public Map<String, Long> counts() {
        Map<String, Long> numbers = new LinkedHashMap<>();
        parsePairs(counts).forEach((noun, number) -> numbers.put(noun, Long.valueOf(number)));
        return numbers;
    }

    void addCounts(Map<String, Long> more) {
        Map<String, Long> sum = counts();
        more.forEach((noun, number) -> sum.merge(noun, number, Long::sum));
        counts = formatPairs(sum);
    }

    /** Says why it has failed or is paused, in the language of the member who started it. */
    public String error() {
        return error;
    }

    public Instant createdAt() {
        return createdAt;
    }

    /** An import that is confirmed before its preview is complete starts right after it. */
    void confirm() {
        confirmed = true;
        if (state == ImportState.READY) {
            startRunning();
        }
    }

    /** Is called when the importer has passed on its last item. */
    void completePass() {
        boolean wasPreview = total == null;
        total = done;
        state = wasPreview ? ImportState.READY : ImportState.DONE;
        if (wasPreview && confirmed) {
            startRunning();
        }
    }

    private void startRunning() {
        state = ImportState.RUNNING;
        done = 0;
    }

    void resume() {
        enter(total == null ? ImportState.READING : ImportState.RUNNING, "");
    }

    void enter(ImportState next, String reason) {
        state = next;
        error = reason;
    }

    private static Map<String, String> parsePairs(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        text.lines()
                .forEach(line ->
                        pairs.put(line.substring(0, line.lastIndexOf('=')), line.substring(line.lastIndexOf('=') + 1)));
        return pairs;
    }

    private static String formatPairs(Map<String, ?> pairs) {
        return pairs.entrySet().stream()
                .map(pair -> Texts.oneLine(pair.getKey()) + "=" + pair.getValue())
                .collect(joining("\n"));
    }
}
