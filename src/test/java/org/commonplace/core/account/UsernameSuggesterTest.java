package org.commonplace.core.account;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import org.commonplace.core.Problems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsernameSuggesterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Jürgen             | jurgen
            Großmutter (Mitte) | grossmutter_mitte
            d'Exemple-Łódź     | dexemple_lodz
            Бабушка            | babuska
            Γιαγιά             | giagia
            奶奶               | nai_nai
            할머니             | halmeoni
            🎉                 |
            """)
    void aNameInAnyScriptGivesAUserName(String name, String username) {
        assertThat(UsernameSuggester.fromName(name)).isEqualTo(Optional.ofNullable(username));
    }

    @Test
    void everySuggestionIsAValidUserName() {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            String name = random.ints(random.nextInt(60), 0x20, i % 2 == 0 ? 0x250 : 0x5000)
                    .mapToObj(Character::toString)
                    .collect(joining());
            Problems problems = new Problems();
            UsernameSuggester.fromName(name)
                    .ifPresent(username -> AccountValidator.checkUsername(username + "1000", problems));
            assertThat(problems.asMap()).as(name).isEmpty();
        }
    }
}
