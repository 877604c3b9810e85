package org.commonplace.web.page;

import gg.jte.Content;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import org.commonplace.core.i18n.Message;
import org.commonplace.web.RequestLanguage;
import org.jsoup.nodes.Entities;

/** Renders a message that contains markup. Catalogues are trusted, as templates are, but arguments are not. */
final class HtmlMessages {
    private HtmlMessages() {}

    static String render(Message message, RequestLanguage language) {
        return language.translate(message, HtmlMessages::escape);
    }

    private static Object escape(Object argument) {
        if (argument instanceof Content template) {
            StringOutput html = new StringOutput();
            template.writeTo(new OwaspHtmlTemplateOutput(html));
            return html.toString();
        }
        // This escapes quotes too, so the value is safe in an attribute.
        return argument instanceof Number ? argument : Entities.escape(argument.toString());
    }
}
