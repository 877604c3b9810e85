package org.commonplace.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.Content;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateOutput;
import gg.jte.output.StringOutput;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.commonplace.annotation.Internal;

/** Renders precompiled jte templates with the context values of the blueprint that handles the request. */
@ApplicationScoped
public class Templates {
    private static final String OVERRIDES = "app/";

    @Inject
    Exchange exchange;

    @Inject
    Parts parts;

    private final TemplateEngine engine =
            TemplateEngine.createPrecompiled(null, ContentType.Html, Templates.class.getClassLoader());
    private final Map<String, String> resolved = new ConcurrentHashMap<>();

    /** Renders a whole page, for hooks and mappers. A controller returns the template's name instead. */
    public Response.ResponseBuilder page(int status, String template, Map<String, ?> values) {
        StringOutput html = new StringOutput(16_384);
        render(template, values, html);
        // The entity is bytes because RESTEasy escapes the markup of a 400 response whose entity is a string.
        return Response.status(status)
                .type(MediaType.TEXT_HTML_TYPE.withCharset("UTF-8"))
                .entity(html.toString().getBytes(UTF_8));
    }

    /** Includes one template in another. It is looked up by name at run time, so that it can be overridden. */
    public Content include(String template, Map<String, ?> values) {
        return output -> render(template, values, output);
    }

    /** Renders a template outside a request, such as an email's. It gets only these values, and no context values. */
    public String renderDetached(String template, Map<String, ?> values) {
        StringOutput html = new StringOutput();
        engine.render(resolved.computeIfAbsent(template, this::resolveOverride), new HashMap<>(values), html);
        return html.toString();
    }

    @Internal
    public boolean isOverridden(String template) {
        return !resolved.computeIfAbsent(template, this::resolveOverride).equals(template);
    }

    private void render(String template, Map<String, ?> values, TemplateOutput output) {
        Map<String, Object> all = new HashMap<>();
        exchange.scopes()
                .inward(ContextValues.class)
                .forEach(part -> all.putAll(parts.get(part).values()));
        all.putAll(values);
        engine.render(resolved.computeIfAbsent(template, this::resolveOverride), all, output);
    }

    private String resolveOverride(String template) {
        return engine.hasTemplate(OVERRIDES + template) ? OVERRIDES + template : template;
    }
}
