package org.commonplace.web.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.kit.BaseUrl;
import org.commonplace.testing.FuzzText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReturnPathTest {
    private static final List<BaseUrl> SITE =
            List.of(new BaseUrl("https", "example.org", "/club"), new BaseUrl("https", "blog.example.org", "/club"));

    @ParameterizedTest
    @CsvSource({
        "/club/blog/new?x=1&y=%2F, https://example.org/club/blog/new?x=1&y=%2F",
        "/club/tags/春 🎉%,        https://example.org/club/tags/%E6%98%A5%20%F0%9F%8E%89%25",
        "https://blog.example.org/club/new, https://blog.example.org/club/new"
    })
    void aTargetOnTheSiteIsFollowed(String next, String location) {
        assertThat(ReturnPath.resolve(next, SITE)).contains(location);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "club/",
                "/clubhouse/",
                "/club/../other",
                "/club/%2E%2e/other",
                "//example.com/club/",
                "/\\example.com",
                "/club/\r\nX: y",
                "https://example.org.example.com/club/",
                "https://example.org@example.com/club/",
                "javascript:alert(1)"
            })
    void anyOtherIsNot(String next) {
        assertThat(ReturnPath.resolve(next, SITE)).isEmpty();
    }

    @Property(seed = "1", tries = 2000)
    void noTargetLeadsOffTheSite(@ForAll Random dice) {
        String next = List.of("", "/club/", "https://example.org").get(dice.nextInt(3))
                + FuzzText.of(dice, "/ // \\ . .. %2e %2F @ : ? # club example.com");
        ReturnPath.resolve(next, List.of(BaseUrl.of(URI.create("https://example.org/club"))))
                .ifPresent(url ->
                        assertThat(URI.create(url).normalize().toString()).startsWith("https://example.org/club/"));
    }
}
