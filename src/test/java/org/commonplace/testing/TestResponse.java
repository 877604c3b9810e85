package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.io.StringReader;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** An HTTP response from the site, which can be read as HTML or as JSON. */
public record TestResponse(TestClient client, String url, HttpResponse<byte[]> httpResponse) {

    public int status() {
        return httpResponse.statusCode();
    }

    public String body() {
        return new String(httpResponse.body(), UTF_8);
    }

    public byte[] bytes() {
        return httpResponse.body();
    }

    public String header(String name) {
        return httpResponse.headers().firstValue(name).orElse(null);
    }

    public List<String> setCookieHeaders() {
        return httpResponse.headers().allValues("Set-Cookie");
    }

    public TestResponse expect(int status) {
        assertThat(status())
                .as(() -> "%s %s answered %.2000s"
                        .formatted(httpResponse.request().method(), url, body().replaceFirst("(?s).*<main", "<main")))
                .isEqualTo(status);
        return this;
    }

    public TestResponse followRedirect() {
        return client.get(expect(303).header("Location"));
    }

    public JsonObject json() {
        assertThat(header("Content-Type")).startsWith("application/json");
        return Json.createReader(new StringReader(body())).readObject();
    }

    public String string(String field) {
        return json().getString(field);
    }

    public int id() {
        return json().getInt("id");
    }

    public List<String> strings(String field) {
        return json().getJsonArray(field).getValuesAs(JsonString::getString);
    }

    /** Returns the given string field of each object in a JSON array. */
    public List<String> fieldOfEach(String list, String field) {
        return json().getJsonArray(list).getValuesAs(item -> item.asJsonObject().getString(field));
    }

    public Document html() {
        assertThat(header("Content-Type")).startsWith("text/html");
        return Jsoup.parse(body(), url);
    }

    public String selectText(String css) {
        return html().select(css).text();
    }

    /** Returns the current value of the form control with this name. */
    public String formValue(String name) {
        return valueOf(html().expectFirst("[name=" + name + "]"));
    }

    /** Fills in and sends the page's first form. */
    public TestResponse submit(Map<String, String> values) {
        return submit("main form", values);
    }

    public TestResponse submit(String css, Map<String, String> values) {
        return submit(css, values, List.of());
    }

    /** Submits a form. Each value goes into the last control of its name. Files need a multipart form, and are sent at their control's position. */
    public TestResponse submit(String css, Map<String, String> values, List<FormPart> files) {
        FormElement form = (FormElement) html().expectFirst(css);
        assertThat(form.select("[name]").eachAttr("name"))
                .containsAll(values.keySet())
                .containsAll(files.stream().map(FormPart::name).toList());
        List<FormPart> parts = new ArrayList<>();
        for (Element control : form.select("[name]")) {
            String name = control.attr("name");
            if (control.attr("type").equals("file")) {
                List<FormPart> chosen =
                        files.stream().filter(file -> file.name().equals(name)).toList();
                parts.addAll(chosen.isEmpty() ? List.of(FormPart.file(name, "", new byte[0])) : chosen);
            } else if (values.containsKey(name)
                    && control
                            == form.select("[name='" + name + "']:not(template *)")
                                    .last()) {
                parts.add(FormPart.text(name, values.get(name)));
            } else if (control.is(":not(button, template *, [type=checkbox], [type=radio]), [checked]")) {
                parts.add(FormPart.text(name, valueOf(control)));
            }
        }
        if (form.attr("enctype").equals("multipart/form-data")) {
            return client.upload("POST", form.absUrl("action"), parts);
        }
        return client.postForm(
                form.absUrl("action"),
                parts.stream()
                        .map(part -> Map.entry(part.name(), new String(part.content(), UTF_8)))
                        .toList());
    }

    private static String valueOf(Element control) {
        return switch (control.tagName()) {
            case "textarea" -> control.wholeText();
            case "select" -> control.select("option[selected]").attr("value");
            default -> control.attr("value");
        };
    }
}
