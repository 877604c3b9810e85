package org.commonplace.blueprints.photos.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Knows how Takeout names a file's sidecar, an edited copy, and its own folders. Those names are translated. */
final class TakeoutNames {
    private static final String SUPPLEMENTAL = ".supplemental-metadata";
    /** Takeout cuts a sidecar's name to this length before it adds a number and {@code .json}. */
    private static final int MAX_STEM_LENGTH = 46;

    private static final Pattern NAME =
            Pattern.compile("(?s)(?<base>.*?)(?<number>\\(\\d{1,5}\\))?(?<extension>\\.[^.]*)?");
    private static final Pattern EDITED = Pattern.compile(
            "(?iu)-(edited|bearbeitet|bewerkt|edytowane|modificato|modifié|ha editado|editad[oa]|editat|redigerad|redigeret|redigert|muokattu|upraveno|upravené|szerkesztve|düzenlendi|измен[её]н\\p{L}*|編集済み|수정됨|已修改|已編輯)$");
    private static final Pattern YEAR_FOLDER = Pattern.compile(
            "(?iu)(?:(?:photos|fotos|foto|foto's|foto’s|zdjęcia|fotky|kuvat|bilder|billeder|фото) (?:from|von|aus|de|del|da|dal|uit|van|z|z roku|från|fra|vuodelta|за) )?(?:18|19|20)\\d\\d(?: ?年の写真|년의 사진)?");
    private static final Pattern DAY_FOLDER = Pattern.compile("\\d{4}-\\d\\d-\\d\\d( #\\d+| ?- ?[\\d-]+)?");
    private static final Pattern TRASH_FOLDER = Pattern.compile(
            "(?iu)trash|bin|papierkorb|corbeille|papelera|cestino|prullenbak|lixeira|lixo|kosz|ゴミ箱|корзина");
    private static final Pattern HIDDEN_FOLDER = Pattern.compile(
            "(?iu)archi[ev]f?(e|es|o|io)?|arquivo|archiwum|アーカイブ|архив|locked folder|gesperrter ordner|dossier verrouillé|carpeta (privada|bloqueada)|cartella protetta|ロックされたフォルダ");

    private TakeoutNames() {}

    /** Returns the names that a file's sidecar may have, in lower case, the most exact first. */
    static Stream<String> sidecarsOf(String fileName) {
        Matcher name = split(fileName);
        String number = requireNonNullElse(name.group("number"), "");
        String plain = name.group("base") + requireNonNullElse(name.group("extension"), "");
        return Stream.of(
                        stems(fileName).map(stem -> stem + ".json"),
                        stems(plain).map(stem -> stem + number + ".json"),
                        Stream.of(withoutExtension(fileName) + ".json"))
                .flatMap(names -> names)
                .map(TakeoutNames::key);
    }

    private static Stream<String> stems(String fileName) {
        String whole = fileName + SUPPLEMENTAL;
        // A name outside ASCII may have been cut at a number of bytes.
        int shortest = Math.min(
                fileName.length(),
                Math.max(1, MAX_STEM_LENGTH - (fileName.getBytes(UTF_8).length - fileName.length())));
        return IntStream.iterate(whole.length(), length -> length >= shortest, length -> length - 1)
                .filter(length -> length >= fileName.length()
                        || whole.substring(0, length + 1).getBytes(UTF_8).length > MAX_STEM_LENGTH)
                .mapToObj(length -> whole.substring(0, length));
    }

    /** Returns the name of the original without its extension, if this is the name of an edited copy. */
    static Optional<String> originalOf(String fileName) {
        Matcher name = split(fileName);
        Matcher edited = EDITED.matcher(name.group("base"));
        return edited.find()
                ? Optional.of(
                        name.group("base").substring(0, edited.start()) + requireNonNullElse(name.group("number"), ""))
                : Optional.empty();
    }

    /** Like {@link #originalOf}, for a suffix in any language. It may be wrong, so it only lends a sidecar. */
    static String withoutSuffix(String fileName) {
        return withoutExtension(fileName).replaceFirst("-[\\p{L} ]+(?=(\\(\\d+\\))?$)", "");
    }

    static String withoutExtension(String fileName) {
        return fileName.replaceFirst("\\.[^.]*$", "");
    }

    static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    static boolean isDateFolder(String name) {
        return YEAR_FOLDER.matcher(name).matches() || DAY_FOLDER.matcher(name).matches();
    }

    /** Returns noon on the first day of the year in a folder's name. */
    static Optional<Instant> yearIn(String name) {
        return Pattern.compile("(?<!\\d)(18|19|20)\\d\\d(?!\\d)")
                .matcher(name)
                .results()
                .findFirst()
                .map(year -> Instant.parse(year.group() + "-01-01T12:00:00Z"));
    }

    static boolean isTrashFolder(String name) {
        return TRASH_FOLDER.matcher(name).matches();
    }

    static boolean isHiddenFolder(String name) {
        return HIDDEN_FOLDER.matcher(name).matches();
    }

    private static Matcher split(String fileName) {
        Matcher name = NAME.matcher(fileName);
        if (!name.matches()) {
            throw new IllegalStateException("Every name matches");
        }
        return name;
    }
}
