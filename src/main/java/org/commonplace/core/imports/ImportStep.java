package org.commonplace.core.imports;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.i18n.Message;

/** The import of one {@link Candidate}. It ends with one call of {@link #created}, {@link #updated} or {@link #skip}. */
@ExtensionApi
public final class ImportStep {
    private final ImportRun run;
    private final Candidate candidate;
    private final List<Message> notes;
    private final Map<String, Long> counts = new LinkedHashMap<>();

    ImportStep(ImportRun run, Candidate candidate) {
        this.run = run;
        this.candidate = candidate;
        notes = new ArrayList<>(candidate.notes());
    }

    /** Returns the audience that the member has chosen, narrowed to what the source allows. */
    public Audience audience() {
        return run.audience().intersect(Audience.of(candidate.limit()));
    }

    /** Whether the source has narrowed the audience, or would narrow a wider one. */
    public boolean isLimited() {
        return candidate.limit() != Visibility.PUBLIC;
    }

    public void note(Message note) {
        notes.add(note);
    }

    /** Counts things that come with the entry, such as its comments. */
    public void count(String noun, long more) {
        if (more > 0) {
            counts.merge(noun, more, Long::sum);
        }
    }

    /** Call it in the transaction that creates the entry. */
    public void created(Entry entry) {
        taken(candidate.noun(), entry, true);
    }

    /** Call it in the transaction that changes an entry of an earlier import. An undo leaves that entry alone. */
    public void updated(Entry entry) {
        taken(ImportRun.UPDATE, entry, false);
    }

    public void skip(Message reason) {
        run.append(run.item(ImportItem.Outcome.SKIPPED, candidate.label(), List.of(reason)), counts);
    }

    private void taken(String noun, Entry entry, boolean isNew) {
        count(noun, 1);
        run.append(
                run.item(ImportItem.Outcome.TAKEN, candidate.label(), notes)
                        .describe(noun, entry.visibility(), candidate.draft())
                        .link(entry, isNew),
                counts);
    }
}
