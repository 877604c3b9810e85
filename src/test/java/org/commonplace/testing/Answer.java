package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.io.StringReader;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** An answer from the site, read as a page or as JSON. */
public record Answer(Client client, String url, HttpResponse<byte[]> response) {

    public int status() {
        return response.statusCode();
    }

    public String body() {
        return new String(response.body(), UTF_8);
    }

    public String header(String name) {
        return response.headers().firstValue(name).orElse(null);
    }

    public List<String> cookiesSet() {
        return response.headers().allValues("Set-Cookie");
    }

    public Answer expect(int status) {
        assertThat(status())
                .as(() -> "%s %s answered %.2000s"
                        .formatted(response.request().method(), url, body().replaceFirst("(?s).*<main", "<main")))
                .isEqualTo(status);
        return this;
    }

    public Answer follow() {
        return client.get(expect(303).header("Location"));
    }

    public JsonObject json() {
        assertThat(header("Content-Type")).startsWith("application/json");
        return Json.createReader(new StringReader(body())).readObject();
    }

    public String text(String field) {
        return json().getString(field);
    }

    public int id() {
        return json().getInt("id");
    }

    public List<String> strings(String field) {
        return json().getJsonArray(field).getValuesAs(JsonString::getString);
    }

    /** One field of each item in a list. */
    public List<String> each(String list, String field) {
        return json().getJsonArray(list).getValuesAs(item -> item.asJsonObject().getString(field));
    }

    public Document html() {
        assertThat(header("Content-Type")).startsWith("text/html");
        return Jsoup.parse(body(), url);
    }

    public String select(String css) {
        return html().select(css).text();
    }

    /** What a form's field holds. */
    public String field(String name) {
        return valueOf(html().expectFirst("[name=" + name + "]"));
    }

    /** Fills in and sends the page's first form. */
    public Answer submit(Map<String, String> typed) {
        return submit("main form", typed);
    }

    public Answer submit(String css, Map<String, String> typed) {
        FormElement form = (FormElement) html().expectFirst(css);
        Map<String, String> fields = new LinkedHashMap<>();
        form.select("input[name]:not([type=checkbox]), input[checked], textarea, select")
                .forEach(control -> fields.put(control.attr("name"), valueOf(control)));
        assertThat(form.select("[name]").eachAttr("name")).containsAll(typed.keySet());
        fields.putAll(typed);
        return client.postForm(form.absUrl("action"), fields);
    }

    private static String valueOf(Element control) {
        return switch (control.tagName()) {
            case "textarea" -> control.wholeText();
            case "select" -> control.select("option[selected]").attr("value");
            default -> control.attr("value");
        };
    }
}
