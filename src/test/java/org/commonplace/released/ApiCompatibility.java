package org.commonplace.released;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds breaking API changes by reducing each OpenAPI document to facts that a client may rely on. Schema names are ignored. */
final class ApiCompatibility {
    private static final String REQUIRED = " is required";
    private static final String NULL = " is null";

    private final JsonObject document;
    private final Set<String> facts = new TreeSet<>();

    private ApiCompatibility(JsonObject document) {
        this.document = document;
        document.getJsonObject("paths")
                .forEach((path, methods) -> methods.asJsonObject()
                        .forEach((method, operation) ->
                                describe(method + " " + path.replaceAll("\\{.*?}", "{}"), operation.asJsonObject())));
    }

    /** Returns what was removed, the inputs that existing calls now require, and the existing response fields that may now be null. */
    static List<String> breakingChanges(JsonObject before, JsonObject after) {
        Set<String> old = new ApiCompatibility(before).facts;
        Set<String> now = new ApiCompatibility(after).facts;
        Stream<String> gone = old.stream().filter(fact -> !now.contains(fact) && !constrainsClient(fact));
        Stream<String> added = now.stream()
                .filter(fact -> !old.contains(fact) && constrainsClient(fact))
                .filter(fact -> old.contains(fact.replaceFirst("(\\.\\w+" + REQUIRED + "|" + NULL + ")$", "")));
        return Stream.concat(gone, added).toList();
    }

    private static boolean constrainsClient(String fact) {
        return fact.endsWith(REQUIRED) || (fact.contains(" gives ") && fact.endsWith(NULL));
    }

    private void describe(String call, JsonObject operation) {
        facts.add(call);
        for (JsonObject parameter : operation.getJsonArray("parameters").getValuesAs(JsonObject.class)) {
            if (!parameter.getString("in").equals("path")) {
                value(
                        call + " takes " + parameter.getString("in") + " " + parameter.getString("name"),
                        parameter.getJsonObject("schema"));
            }
        }
        bodies(call + " takes", operation.get("requestBody"));
        operation.getJsonObject("responses").forEach((status, response) -> {
            facts.add(call + " " + status);
            bodies(call + " " + status + " gives", response);
        });
    }

    private void bodies(String place, JsonValue message) {
        if (message instanceof JsonObject described && described.containsKey("content")) {
            described
                    .getJsonObject("content")
                    .forEach((type, body) ->
                            value(place + " " + type, body.asJsonObject().getJsonObject("schema")));
        }
    }

    private void value(String place, JsonObject schema) {
        facts.add(place);
        schema.forEach((keyword, given) -> {
            switch (keyword) {
                case "$ref" ->
                    value(
                            place,
                            document.getValue(schema.getString(keyword).substring(1))
                                    .asJsonObject());
                case "anyOf" -> given.asJsonArray().forEach(choice -> value(place, choice.asJsonObject()));
                case "items", "additionalProperties" -> value(place + "[]", given.asJsonObject());
                case "properties" ->
                    given.asJsonObject()
                            .forEach((name, property) -> value(place + "." + name, property.asJsonObject()));
                case "enum" -> given.asJsonArray().forEach(choice -> facts.add(place + " can be " + choice));
                case "required" ->
                    given.asJsonArray()
                            .getValuesAs(JsonString::getString)
                            .forEach(name -> facts.add(
                                    place + "." + name + (place.contains(" gives ") ? " is always there" : REQUIRED)));
                default -> facts.add(place + " is " + schema.getString(keyword));
            }
        });
    }
}
