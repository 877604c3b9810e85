package org.commonplace.testing;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.net.http.HttpRequest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Drives one import through the API. */
public record TestImport(TestClient api, String address) {
    public static String upload(TestClient api, String name, byte[] file) {
        TestResponse started = api.post("/api/v2/imports/uploads", Map.of("name", name, "size", file.length))
                .expect(201);
        api.with("Content-Type", "application/octet-stream")
                .send("PUT", started.header("Location") + "?offset=0", HttpRequest.BodyPublishers.ofByteArray(file))
                .expect(200);
        return started.string("uuid");
    }

    public static TestResponse request(TestClient api, Map<String, ?> options, byte[]... parts) {
        Map<String, Object> fields = new HashMap<>(options);
        fields.put(
                "uploads",
                Stream.of(parts).map(part -> upload(api, "export", part)).toList());
        return api.post("/api/v2/imports", fields);
    }

    /** Returns the import once its preview is made. */
    public static TestImport preview(TestMember member, Map<String, ?> options, byte[]... parts) {
        return new TestImport(
                        member.api(),
                        request(member.api(), options, parts).expect(201).header("Location"))
                .await();
    }

    /** Returns the import once it is done. */
    public static TestImport run(TestMember member, Map<String, ?> options, byte[]... parts) {
        Map<String, Object> started = new HashMap<>(options);
        started.put("start", true);
        return preview(member, started, parts).expect("done");
    }

    public TestResponse status() {
        return api.get(address).expect(200);
    }

    public TestImport await() {
        Await.until(
                "no job is working on the import",
                () -> !status().string("state").endsWith("ing"));
        return this;
    }

    public TestImport expect(String state) {
        TestResponse status = await().status();
        assertThat(status.string("state")).as(status.body()).isEqualTo(state);
        return this;
    }

    public TestImport post(String action, Map<String, ?> fields) {
        api.post(address + "/" + action, fields).expect(200);
        return this;
    }

    public Map<String, Integer> counts() {
        return status().json().getJsonArray("counts").getValuesAs(JsonObject.class).stream()
                .collect(toMap(count -> count.getString("noun"), count -> count.getInt("count")));
    }

    public List<JsonObject> items(String outcome) {
        return api.get(address + "/items?per_page=100&outcome=" + outcome)
                .expect(200)
                .json()
                .getJsonArray("items")
                .getValuesAs(JsonObject.class);
    }

    /** Returns each item's label and notes as one text. */
    public List<String> lines(String outcome) {
        return items(outcome).stream()
                .map(item -> item.getString("item") + ": "
                        + String.join(" | ", item.getJsonArray("notes").getValuesAs(JsonString::getString)))
                .toList();
    }

    /** Reads the entry of the first imported item whose label has the text, from an API collection such as {@code photos}. */
    public TestResponse entry(String collection, String label) {
        return api.get("/api/v2/" + collection + "/"
                        + items("taken").stream()
                                .filter(item -> item.getString("item").contains(label))
                                .findFirst()
                                .orElseThrow()
                                .getInt("id"))
                .expect(200);
    }
}
