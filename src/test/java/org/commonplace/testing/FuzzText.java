package org.commonplace.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Generates random text for property tests of parsers. It uses a grammar's own tokens, which reach more of a parser than random characters do. */
public final class FuzzText {
    private static final List<String> COMMON_TOKENS =
            List.of(" ", " ", "\n", "\t", "0", "1", "99999999999999999999", "é", "語", "🎉", "\u202E");

    private FuzzText() {}

    /** Returns a random sequence of tokens. The given tokens are separated by spaces. */
    public static String of(Random random, String tokens) {
        List<String> all = Stream.concat(Stream.of(tokens.split(" ")), COMMON_TOKENS.stream())
                .toList();
        return random.ints(random.nextInt(25), 0, all.size()).mapToObj(all::get).collect(joining());
    }

    /** Returns the parser's result, or empty if it throws the expected exception with a message. Any other exception fails the test. */
    public static <T> Optional<T> unlessRejected(Class<? extends RuntimeException> expectedType, Supplier<T> parser) {
        try {
            return Optional.of(parser.get());
        } catch (RuntimeException failure) {
            assertThat(failure).isInstanceOf(expectedType).message().isNotBlank();
            return Optional.empty();
        }
    }
}
