package org.commonplace.blueprints.snippets;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.commonplace.blueprints.snippets.file.FileText;
import org.commonplace.blueprints.snippets.file.SnippetFile;
import org.commonplace.blueprints.snippets.file.SnippetFileValidator;
import org.commonplace.blueprints.snippets.file.SnippetLanguage;
import org.commonplace.blueprints.snippets.file.SubmittedFile;
import org.commonplace.blueprints.snippets.model.Snippet;
import org.commonplace.blueprints.snippets.model.SnippetEdit;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.media.Upload;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.TagNames;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.page.Form;

/**
 * Holds the editor's fields as they were typed. The four lists of strings have one item for each file.
 *
 * @param was the file's name when the editor was opened, or empty for a new file
 * @param files uploads, each of which replaces a file of the same name
 */
public record SnippetForm(
        String title,
        String tags,
        AudienceForm audience,
        String expires,
        String version,
        String action,
        List<String> name,
        List<String> language,
        List<String> content,
        List<String> was,
        List<Upload> files)
        implements Form {

    public record Row(String name, String language, String content, String was) {
        public static final Row EMPTY = new Row("", "", "", "");
    }

    static SnippetForm blank(AudienceForm audience) {
        return of(Outline.BLANK, audience, "", List.of());
    }

    static SnippetForm of(Snippet snippet) {
        return of(
                Outline.of(snippet.entry()),
                AudienceForm.of(snippet.entry().audience()),
                String.valueOf(snippet.entry().version()),
                snippet.files());
    }

    /** Leaves the language empty if it is the detected one, so that it is detected again when the file is renamed. */
    private static SnippetForm of(Outline outline, AudienceForm audience, String version, List<SnippetFile> files) {
        List<String> names = files.stream().map(SnippetFile::name).toList();
        return new SnippetForm(
                outline.title(),
                String.join(", ", outline.tags()),
                audience,
                "",
                version,
                "",
                names,
                files.stream()
                        .map(file -> file.language().equals(SnippetLanguage.detect(file.name(), file.text()))
                                ? ""
                                : file.language().id())
                        .toList(),
                files.stream().map(file -> file.text().displayText()).toList(),
                names,
                List.of());
    }

    public List<Row> rows() {
        return IntStream.range(0, content.size())
                .mapToObj(i -> new Row(at(name, i), at(language, i), content.get(i), at(was, i)))
                .toList();
    }

    public boolean wantsAnotherFile() {
        return action.equals("add");
    }

    long uploadedBytes() {
        return files.stream().mapToLong(Upload::size).sum();
    }

    SnippetEdit toEdit(Optional<Snippet> before, Limits limits, Instant now) {
        SnippetFileValidator.validateSize(files.size(), uploadedBytes(), limits);
        List<SubmittedFile> submittedFiles = new ArrayList<>();
        for (Row row : rows()) {
            if (!row.name().isBlank() || !row.content().isEmpty()) {
                FileText text = before.flatMap(snippet -> snippet.file(row.was()))
                        .map(file -> file.text().edited(row.content()))
                        .orElseGet(() -> FileText.utf8(row.content()));
                submittedFiles.add(new SubmittedFile(row.name(), row.language(), text));
            }
        }
        for (Upload upload : files) {
            SubmittedFile submittedFile =
                    new SubmittedFile(upload.name(), "", FileText.read(upload.bytes(), "", upload.name()));
            int place =
                    submittedFiles.stream().map(SubmittedFile::name).toList().indexOf(upload.name());
            if (place >= 0 && was.contains(upload.name())) {
                submittedFiles.set(place, submittedFile);
            } else {
                submittedFiles.add(submittedFile);
            }
        }
        return new SnippetEdit(
                Optional.of(title),
                Optional.of(TagNames.split(tags)),
                audience.toVisibility(),
                audience.toGroupIds(),
                ExpiryOption.parse(expires, now),
                Optional.of(submittedFiles));
    }

    private static String at(List<String> values, int index) {
        return index < values.size() ? values.get(index) : "";
    }
}
