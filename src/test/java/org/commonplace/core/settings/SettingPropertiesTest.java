package org.commonplace.core.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.commonplace.core.settings.local.DotEnvParser;
import org.commonplace.kit.UrlPaths;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.SampleConfig;

class SettingPropertiesTest {
    private static final List<String> NAMES = List.of(
            "DATA",
            "DATABASE_URL",
            "HOST",
            "PORT",
            "CONTEXT_PATH",
            "PUBLIC_URL",
            "SMTP_URL",
            "TRUSTED_PROXIES",
            "FETCH_ALLOW",
            "GITHUB_URL",
            "LIMIT_BODY",
            "LIMIT_QUOTA");

    @Property(seed = "1", tries = 3000)
    void anyValueIsUsableOrRefusedByItsName(@ForAll Random dice) {
        String name = NAMES.get(dice.nextInt(NAMES.size()));
        String start = List.of("", "", "https://", "smtp://", "postgresql://").get(dice.nextInt(5));
        String noise = FuzzText.of(dice, "a _ - . : :: @ / , % [ ] 10.0.0.1 MB GB");
        String value = start
                + noise.substring(
                        0,
                        noise.offsetByCodePoints(
                                0, Math.min(noise.codePointCount(0, noise.length()), dice.nextInt(8))));
        Map<String, String> given =
                new HashMap<>(Map.of("MAIL_FROM", "site@example.org", "PUBLIC_URL", "https://example.org"));
        given.put(name, value);

        try {
            Settings settings = SampleConfig.settings(given);
            assertThat(List.of(
                            settings.siteUrl(),
                            settings.listener().localUrl(),
                            settings.gitHub().api()))
                    .allMatch(url -> url.getHost() != null);
        } catch (SetupException refusal) {
            assertThat(refusal).hasMessageStartingWith("COMMONPLACE_" + name);
        }
    }

    @Property(seed = "2")
    void anyPasswordComesBackFromAUrl(@ForAll Random dice) {
        String password = FuzzText.of(dice, "a : @ / + % ? #");

        assertThat(DatabaseUrl.parse("postgresql://sample:" + UrlPaths.encode(password) + "@host/db")
                        .password())
                .isEqualTo(password);
    }

    @Property(seed = "3", tries = 100)
    void aQuotedValueComesBackFromAnEnvFileInEachEncoding(@ForAll Random dice) throws IOException {
        String value = FuzzText.of(dice, "a # = ' $ \\ ${x}").replace("\n", "");
        Path file = Files.createTempFile("sample", ".env");
        try {
            for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
                Files.writeString(file, "\uFEFFCOMMONPLACE_A=\"" + value + "\" # Comment\r\n", charset);
                assertThat(DotEnvParser.read(file)).isEqualTo(Map.of("COMMONPLACE_A", value));
            }
        } finally {
            Files.delete(file);
        }
    }

    @Property(seed = "4")
    void aRangeHoldsTheAddressesThatShareItsFirstBits(
            @ForAll int network, @ForAll @IntRange(max = 31) int flipped, @ForAll @IntRange(max = 32) int bits)
            throws IOException {
        InetAddress own =
                InetAddress.getByAddress(ByteBuffer.allocate(4).putInt(network).array());
        InetAddress other = InetAddress.getByAddress(
                ByteBuffer.allocate(4).putInt(network ^ (1 << 31 >>> flipped)).array());

        assertThat(AddressRange.parse(own.getHostAddress() + "/" + bits).contains(other))
                .isEqualTo(flipped >= bits);
    }
}
