package org.commonplace.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.Map;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.Texts;

class UrlEncodedParserTest {

    @Property(seed = "1")
    void whatABrowserEncodesComesBack(@ForAll String text) {
        Assume.that(Texts.isStorable(text));

        assertThat(UrlEncodedParser.parse("a=" + URLEncoder.encode(text, UTF_8) + "&b", Message.lookUp("It")))
                .isEqualTo(Map.of("a", text, "b", ""));
    }
}
