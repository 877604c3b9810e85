package org.commonplace.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.core.Refusal;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.settings.SettingSource;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.text.Texts;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.Mutations;

class MultipartParserTest {
    private static final Limits LIMITS =
            Settings.read(new SettingSource(name -> Optional.empty())).limits();

    @Property(seed = "1")
    void theValuesThatABrowserSendsComeBack(@ForAll Random dice) {
        List<String> values = Stream.generate(() -> FuzzText.of(dice, "word -- \r\n \r\n--edg edge : \""))
                .filter(value -> !value.contains("--edge"))
                .limit(3)
                .toList();

        assertThat(parse(form(values)).texts()).isEqualTo(Map.of("text", values));
    }

    @Property(seed = "2")
    void aFormThatIsCutShortIsRefused(@ForAll Random dice) {
        byte[] whole = form(List.of("One", "Two\r\n"));
        byte[] start = Arrays.copyOf(whole, dice.nextInt(whole.length - "\r\n".length()));

        assertThatThrownBy(() -> parse(start)).isInstanceOf(Refusal.Malformed.class);
    }

    @Property(seed = "3", tries = 1000)
    void aDamagedFormGivesStorableValuesOrARefusal(@ForAll Random dice) {
        byte[] body = Mutations.ofBytes(dice, form(List.of("Crème brûlée", "Two")));

        FuzzText.unlessRejected(Refusal.Malformed.class, () -> parse(body))
                .ifPresent(fields -> assertThat(fields.texts().toString()).matches(Texts::isStorable));
    }

    private static byte[] form(List<String> values) {
        return values.stream()
                .map(value -> "--edge\r\nContent-Disposition: form-data; name=\"text\"\r\n\r\n" + value + "\r\n")
                .collect(joining("", "", "--edge--\r\n"))
                .getBytes(UTF_8);
    }

    private static FormFields parse(byte[] body) {
        MultipartParser parser = new MultipartParser();
        parser.bodyReader = new RequestBodyReader();
        parser.bodyReader.limits = LIMITS;
        return parser.start(new ByteArrayInputStream(body), "multipart/form-data; boundary=edge");
    }
}
