package org.commonplace.blueprints.snippets.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Describes a language that has syntax highlighting.
 *
 * @param id the stored value, which is also the language's name or alias in highlight.js
 * @param aliases the extensions, whole file names and interpreters that identify it; the first is its usual extension
 */
public record SnippetLanguage(String id, String label, List<String> aliases) {
    public static final List<SnippetLanguage> ALL = """
            plaintext|Plain text|txt text log csv tsv plain
            bash|Shell|sh zsh ksh dash shell bashrc zshrc profile
            c|C|c h
            cpp|C++|cpp cc cxx hpp hh ino c++
            csharp|C#|cs c#
            clojure|Clojure|clj cljs edn
            cmake|CMake|cmake cmakelists.txt
            css|CSS|css
            dart|Dart|dart
            diff|Diff|diff patch
            dockerfile|Dockerfile|dockerfile containerfile
            dos|Batch file|bat cmd
            elixir|Elixir|ex exs
            erlang|Erlang|erl
            fsharp|F#|fs fsx
            go|Go|go golang
            groovy|Groovy|groovy gradle jenkinsfile
            haskell|Haskell|hs
            html|HTML|html htm xhtml vue jte jsp
            ini|INI|ini cfg conf env service editorconfig
            java|Java|java
            javascript|JavaScript|js mjs cjs jsx node
            json|JSON|json jsonc
            julia|Julia|jl
            kotlin|Kotlin|kt kts
            latex|LaTeX|tex
            less|Less|less
            lisp|Lisp|lisp el
            lua|Lua|lua
            makefile|Makefile|mk gnumakefile make
            markdown|Markdown|md markdown
            nginx|nginx|nginx nginx.conf
            nix|Nix|nix
            objectivec|Objective-C|m mm
            ocaml|OCaml|ml mli
            perl|Perl|pl pm
            php|PHP|php
            powershell|PowerShell|ps1 psm1 pwsh
            properties|Properties|properties
            protobuf|Protocol Buffers|proto
            python|Python|py pyw
            r|R|r rscript
            ruby|Ruby|rb gemfile rakefile
            rust|Rust|rs
            scala|Scala|scala sbt
            scss|SCSS|scss
            sql|SQL|sql
            swift|Swift|swift
            toml|TOML|toml
            typescript|TypeScript|ts tsx mts
            vbnet|Visual Basic|vb
            xml|XML|xml svg xsd xsl plist
            yaml|YAML|yaml yml
            """.lines()
            .map(line -> line.split("\\|", 3))
            .map(parts -> new SnippetLanguage(parts[0], parts[1], List.of(parts[2].split(" "))))
            .toList();

    static final SnippetLanguage PLAIN = ALL.get(0);

    private static final Pattern INTERPRETER = Pattern.compile("#! ?\\S*/(?:env +(?:-S +)?)?([a-z]+)");

    /** Finds a language by its id or an alias, ignoring case. */
    static Optional<SnippetLanguage> named(String word) {
        String lower = word.strip().toLowerCase(Locale.ROOT);
        return ALL.stream()
                .filter(language -> language.id.equals(lower) || language.aliases.contains(lower))
                .findFirst();
    }

    public static SnippetLanguage fromId(String id) {
        return named(id).orElse(PLAIN);
    }

    /** Detects the language from the file's name or, failing that, from its shebang line. */
    public static SnippetLanguage detect(String fileName, FileText text) {
        Matcher script = INTERPRETER.matcher(new String(text.bytes(), 0, Math.min(100, text.size()), ISO_8859_1));
        return named(fileName)
                .or(() -> named(fileName.substring(fileName.lastIndexOf('.') + 1)))
                .or(() -> script.lookingAt() ? named(script.group(1)) : Optional.empty())
                .orElse(PLAIN);
    }

    /** Returns the path of the highlight.js grammar for this language. */
    public String grammar() {
        return "webjars/highlightjs/languages/%s.min.js"
                .formatted(Map.of("html", "xml", "toml", "ini").getOrDefault(id, id));
    }

    public boolean isPlain() {
        return equals(PLAIN);
    }

    boolean isMarkdown() {
        return id.equals("markdown");
    }
}
