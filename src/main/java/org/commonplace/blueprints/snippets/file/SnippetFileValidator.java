package org.commonplace.blueprints.snippets.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.ByteSizeFormatter;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;

/** Validates a snippet's files, and fills in missing names and languages. */
public final class SnippetFileValidator {
    private static final String FIELD = "files";
    private static final int MAX_NAME_BYTES = 255;

    /** Matches path separators, drive letters, names of only dots and spaces, and characters that break a line or change the text direction. */
    private static final Pattern UNSAFE =
            Pattern.compile("[/\\\\\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]|^[A-Za-z]:|^[. ]+$");

    private SnippetFileValidator() {}

    public static List<SnippetFile> validate(List<SubmittedFile> submittedFiles, Limits limits, Problems problems) {
        validateSize(
                submittedFiles.size(),
                submittedFiles.stream()
                        .mapToLong(submittedFile -> submittedFile.text().size())
                        .sum(),
                limits);
        problems.check(
                submittedFiles.stream()
                        .anyMatch(submittedFile -> submittedFile.text().size() > 0),
                FIELD,
                msg("A snippet needs a file with some text"));
        Set<String> taken = new HashSet<>();
        submittedFiles.stream()
                .map(submittedFile -> submittedFile.name().strip())
                .filter(name -> !name.isEmpty())
                .forEach(name -> validateName(name, taken, problems));
        List<SnippetFile> files = new ArrayList<>();
        for (SubmittedFile submittedFile : submittedFiles) {
            String name = submittedFile.name().strip();
            SnippetLanguage language = language(submittedFile, problems);
            files.add(new SnippetFile(
                    name.isEmpty() ? unusedName(language, taken) : name,
                    language,
                    submittedFile.text(),
                    language.isMarkdown() && problems.isEmpty() ? renderMarkdown(submittedFile.text(), limits) : ""));
        }
        return files;
    }

    public static void validateSize(int files, long bytes, Limits limits) {
        if (files > limits.snippetFiles()) {
            throw new Refusal.Invalid(
                    FIELD, msg("A snippet cannot have more than {limit} files", limits.snippetFiles()));
        }
        if (bytes > limits.snippetBytes()) {
            throw new Refusal.TooLarge(
                    FIELD,
                    msg(
                            "A snippet's files cannot be larger than {size} together",
                            ByteSizeFormatter.message(limits.snippetBytes())));
        }
    }

    private static void validateName(String name, Set<String> taken, Problems problems) {
        String shown = Texts.excerpt(Texts.oneLine(name), 80);
        if (name.getBytes(UTF_8).length > MAX_NAME_BYTES) {
            problems.add(FIELD, msg("The file name ''{name}'' is longer than {limit} bytes", shown, MAX_NAME_BYTES));
        } else if (UNSAFE.matcher(name).find()) {
            problems.add(
                    FIELD,
                    msg(
                            "''{name}'' must be a file's name alone, without a folder, a drive or control characters",
                            shown));
        } else if (!taken.add(normaliseName(name))) {
            problems.add(FIELD, msg("Two files are called ''{name}''", shown));
        }
    }

    /** Normalises a name as Windows and macOS do, where files with equivalent names would overwrite each other when the zip is extracted. */
    private static String normaliseName(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static String unusedName(SnippetLanguage language, Set<String> taken) {
        String extension = "." + language.aliases().get(0);
        String name = "snippet" + extension;
        for (int number = 2; !taken.add(name); number++) {
            name = "snippet-" + number + extension;
        }
        return name;
    }

    private static SnippetLanguage language(SubmittedFile submittedFile, Problems problems) {
        if (submittedFile.language().isBlank()) {
            return SnippetLanguage.detect(submittedFile.name().strip(), submittedFile.text());
        }
        Optional<SnippetLanguage> chosen = SnippetLanguage.named(submittedFile.language());
        problems.check(
                chosen.isPresent(),
                FIELD,
                msg(
                        "The language ''{name}'' is not known. Leave it out, or use a name such as python or plaintext",
                        Texts.excerpt(submittedFile.language(), 40)));
        return chosen.orElse(SnippetLanguage.PLAIN);
    }

    /** Returns an empty string for Markdown that exceeds the limits for a post. The file is still accepted, and is shown as source. */
    private static String renderMarkdown(FileText text, Limits limits) {
        try {
            return text.size() > limits.postLength()
                    ? ""
                    : Markdown.render(text.displayText()).html();
        } catch (Refusal.Invalid tooComplex) {
            return "";
        }
    }
}
