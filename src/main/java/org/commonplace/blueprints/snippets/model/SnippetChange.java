package org.commonplace.blueprints.snippets.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.commonplace.core.i18n.Message.msg;

import java.time.Instant;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.snippets.file.FileText;
import org.commonplace.blueprints.snippets.file.SnippetFile;
import org.commonplace.blueprints.snippets.file.SnippetFileValidator;
import org.commonplace.blueprints.snippets.file.SubmittedFile;
import org.commonplace.core.Refusal;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.settings.Limits;
import org.commonplace.web.json.JsonInput;
import org.jspecify.annotations.Nullable;

/** Holds a change sent to the API. {@code files} replaces all the files, and a null {@code expires_at} means no expiry. */
public record SnippetChange(
        Optional<String> title,
        Optional<List<String>> tags,
        Optional<Visibility> visibility,
        Optional<List<Long>> groupIds,
        Optional<Optional<Instant>> expiresAt,
        Optional<List<FileChange>> files)
        implements JsonInput {

    /** {@code content_base64} can be sent instead of {@code content}, for bytes that may not be UTF-8. */
    public record FileChange(
            @Nullable String name,
            @Nullable String content,
            @Nullable String contentBase64,
            @Nullable String language) {
        /** If the client sends content back unchanged, the file keeps its original bytes and encoding. */
        SubmittedFile toSubmittedFile(List<SnippetFile> before) {
            FileText text = before.stream()
                    .sorted(Comparator.comparing(file -> !file.name().equals(name)))
                    .filter(file ->
                            file.name().equals(name) || !file.text().charset().equals(UTF_8))
                    .map(SnippetFile::text)
                    .filter(old -> old.content().equals(content))
                    .findFirst()
                    .orElseGet(this::decodeContent);
            return new SubmittedFile(requireNonNullElse(name, ""), requireNonNullElse(language, ""), text);
        }

        private FileText decodeContent() {
            if (content != null) {
                return FileText.utf8(content);
            }
            if (contentBase64 == null) {
                throw new Refusal.Invalid("files", msg("Content is required"));
            }
            try {
                return FileText.read(Base64.getDecoder().decode(contentBase64), "", requireNonNullElse(name, ""));
            } catch (IllegalArgumentException e) {
                throw new Refusal.Invalid("files", msg("content_base64 must be Base64, without line breaks"));
            }
        }
    }

    public SnippetEdit toEdit(List<SnippetFile> before, Limits limits) {
        SnippetFileValidator.validateSize(files.map(List::size).orElse(0), 0, limits);
        return new SnippetEdit(
                title,
                tags,
                visibility,
                groupIds,
                expiresAt,
                files.map(sent ->
                        sent.stream().map(file -> file.toSubmittedFile(before)).toList()));
    }
}
