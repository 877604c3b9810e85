package org.commonplace.core.i18n;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.IllformedLocaleException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.commonplace.core.settings.SetupException;
import org.jspecify.annotations.Nullable;

/**
 * Translates messages with the catalogues on the class path. {@code core} and each blueprint have one for each language, at
 * {@code messages/<name>/<language>.po}. Every {@code messages/LINGUAS} file lists languages that are offered.
 */
@ApplicationScoped
public class Translator {
    private static final Logger LOG = Logger.getLogger(Translator.class.getName());
    private static final String CORE = "core";

    private final Map<Locale, Map<String, Map<String, String>>> catalogues = new ConcurrentHashMap<>();
    private volatile List<String> owners = List.of(CORE);
    private volatile List<Locale> languages = List.of(Locale.ENGLISH);
    private volatile List<Locale> accepted = languages;

    /** Reads all catalogues, so that a damaged one stops the start. The pseudo-locale can be chosen, but is never offered. */
    public void load(List<String> blueprints, boolean withPseudoLocale) {
        owners = Stream.concat(Stream.of(CORE), blueprints.stream()).toList();
        languages = Stream.concat(
                        Stream.of("en"),
                        resources("messages/LINGUAS")
                                .flatMap(list ->
                                        Stream.of(list.replaceAll("#.*", "").split("\\s+"))))
                .filter(tag -> !tag.isEmpty())
                .map(Translator::parseTag)
                .distinct()
                .toList();
        accepted = Stream.concat(
                        languages.stream(), Stream.of(PseudoLocale.LOCALE).filter(unused -> withPseudoLocale))
                .toList();
        languages.forEach(this::cataloguesOf);
    }

    /** The languages that a member can choose from. English is the first. */
    public List<Locale> languages() {
        return languages;
    }

    /** The best language for a tag such as {@code de-AT}, or for an {@code Accept-Language} header. A malformed one has none. */
    public Optional<Locale> match(@Nullable String ranges) {
        return Optional.ofNullable(Locale.lookup(LanguageRanges.parse(ranges), accepted));
    }

    public String translate(Message message, Locale language) {
        return translate(message, language, Formats.of(language), CORE, UnaryOperator.identity());
    }

    /**
     * Falls back to English for a message that has no translation.
     *
     * @param owner the blueprint whose catalogue is searched first
     * @param escape applied to each argument
     */
    public String translate(
            Message message, Locale language, Formats formats, String owner, UnaryOperator<Object> escape) {
        Map<String, Map<String, String>> byOwner = cataloguesOf(language);
        String pattern = byOwner.isEmpty()
                ? MessageFormatter.english(message.key())
                : Stream.concat(Stream.ofNullable(byOwner.get(owner)), byOwner.values().stream())
                        .flatMap(catalogue -> Stream.ofNullable(catalogue.get(message.key())))
                        .findFirst()
                        .orElseGet(() -> MessageFormatter.english(message.key()));
        Function<Message, String> nested =
                inner -> translate(inner, language, formats, owner, UnaryOperator.identity());
        try {
            return MessageFormatter.format(message, pattern, formats.locale(), nested, escape);
        } catch (IllegalArgumentException mismatch) {
            // A translation can treat an argument as a number when it is a text.
            LOG.log(Level.FINE, "A translation does not fit its arguments", mismatch);
            return MessageFormatter.format(
                    message, MessageFormatter.english(message.key()), formats.locale(), nested, escape);
        }
    }

    private Map<String, Map<String, String>> cataloguesOf(Locale language) {
        return catalogues.computeIfAbsent(language, unused -> {
            boolean pseudo = language.equals(PseudoLocale.LOCALE);
            Map<String, Map<String, String>> byOwner = new LinkedHashMap<>();
            for (String owner : owners) {
                String file = "messages/" + owner + "/"
                        + (pseudo ? "messages.pot" : language.toLanguageTag().replace('-', '_') + ".po");
                resources(file)
                        .forEach(text -> PoParser.parse(text, file).forEach((key, translation) -> {
                            String pattern =
                                    pseudo ? PseudoLocale.translate(MessageFormatter.english(key)) : translation;
                            if (!pattern.isEmpty() && fits(key, pattern, file)) {
                                byOwner.computeIfAbsent(owner, name -> new HashMap<>())
                                        .putIfAbsent(key, pattern);
                            }
                        }));
            }
            return byOwner;
        });
    }

    /** A translation with a broken or unknown placeholder is skipped, so that the English text is shown and no page fails. */
    private static boolean fits(String key, String pattern, String file) {
        try {
            List<String> known = MessageFormatter.placeholders(key);
            List<String> used = MessageFormatter.placeholders(pattern);
            // A single apostrophe before a brace, as in l'{kind}, turns the placeholder into plain text.
            if (known.containsAll(used)
                    && known.stream().allMatch(name -> used.contains(name) || !pattern.contains("{" + name))) {
                return true;
            }
        } catch (IllegalArgumentException broken) {
            LOG.log(Level.FINE, "A translation is not an ICU pattern", broken);
        }
        LOG.warning("%s: the placeholders in the translation of '%s' do not match it".formatted(file, key));
        return false;
    }

    private static Stream<String> resources(String name) {
        return Translator.class.getClassLoader().resources(name).map(url -> {
            try (InputStream in = url.openStream()) {
                return new String(in.readAllBytes(), UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static Locale parseTag(String tag) {
        try {
            return new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
        } catch (IllformedLocaleException e) {
            throw new SetupException(
                    "messages/LINGUAS lists '%s', which is not a language such as de, pt_BR or sr_Latn.".formatted(tag),
                    e);
        }
    }
}
