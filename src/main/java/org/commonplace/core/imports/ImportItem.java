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
import java.util.List;
import java.util.Optional;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** One line of an import's preview or report. */
@Entity
@Table(name = "import_items")
public class ImportItem {
    private static final int MAX_LABEL_LENGTH = 300;
    private static final int MAX_NOTE_LENGTH = 600;

    /** The names are stored in the database. */
    public enum Outcome {
        /** The preview expects to take it. */
        PLANNED,
        TAKEN,
        SKIPPED,
        FAILED
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    /** Only queries read it. */
    @SuppressWarnings("UnusedVariable")
    private long importId;

    /** Its number in the import, from 1. */
    private long step;

    @Enumerated(EnumType.STRING)
    private Outcome outcome;

    private String label;
    private String noun = "";

    /** In a preview this is the widest audience that the source allows. */
    @Enumerated(EnumType.STRING)
    private @Nullable Visibility visibility;

    private boolean draft;

    /** The reason for leaving it out, or what was changed in it, one on each line. */
    private String notes;

    private @Nullable Long entryId;

    /** Whether the import made the entry, and so an undo deletes it. */
    private boolean created;

    private Instant createdAt;

    protected ImportItem() {}

    ImportItem(long importId, long step, Outcome outcome, String label, List<String> notes, Instant now) {
        this.importId = importId;
        this.step = step;
        this.outcome = outcome;
        this.label = line(label, MAX_LABEL_LENGTH);
        this.notes = notes.stream().map(note -> line(note, MAX_NOTE_LENGTH)).collect(joining("\n"));

        createdAt = now;
    }

    private static String line(String text, int length) {
        return Texts.printable(Texts.excerpt(text, length)).replaceAll("\\p{Cs}", "\uFFFD");
    }

    ImportItem describe(String newNoun, Visibility newVisibility, boolean isDraft) {
        noun = newNoun;
        visibility = newVisibility;
        draft = isDraft;
        return this;
    }

    ImportItem link(Entry entry, boolean isNew) {
        entryId = entry.id();
        created = isNew;
        return this;
    }

    long step() {
        return step;
    }

    Cursor cursor() {
        return new Cursor(step, id);
    }

    public Outcome outcome() {
        return outcome;
    }

    public String label() {
        return label;
    }

    public String noun() {
        return noun;
    }

    public Optional<Visibility> visibility() {
        return Optional.ofNullable(visibility);
    }

    public boolean isDraft() {
        return draft;
    }

    public List<String> notes() {
        return notes.lines().toList();
    }

    public Optional<Long> entryId() {
        return Optional.ofNullable(entryId);
    }

    boolean isCreated() {
        return created;
    }

    public Instant createdAt() {
        return createdAt;
    }
}
