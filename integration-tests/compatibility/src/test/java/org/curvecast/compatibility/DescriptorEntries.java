package org.curvecast.compatibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** The keys of a descriptor, the built-in names and their options, each with its words, from the JSON Schema. */
final class DescriptorEntries {
    private static final Map<String, String> KINDS = Map.of("data", "source", "model", "estimator");

    private final List<String> entries = new ArrayList<>();

    private DescriptorEntries() {}

    static List<String> of(JsonNode schema) {
        DescriptorEntries found = new DescriptorEntries();
        found.walk(schema, "key", " ", "");
        for (Map.Entry<String, JsonNode> part : schema.path("definitions").properties()) {
            found.walk(part.getValue(), "key " + part.getKey(), ".", KINDS.getOrDefault(part.getKey(), part.getKey()));
        }
        return found.entries;
    }

    /** The joint comes between a path and its keys, and the kind is that of the extensions that {@code use} names. */
    private void walk(JsonNode node, String path, String joint, String kind) {
        JsonNode extension = node.at("/if/properties/use/const");
        if (!extension.isMissingNode()) {
            String name = kind + " " + extension.asString();
            entries.add(name);
            walk(node.at("/then/properties/with"), name, " ", "");
        }
        // Where there is a kind, a word is only the short form of { use: word }.
        if (kind.isEmpty() && node.has("const")) {
            entries.add(path + " = " + node.get("const").asString());
        }
        node.path("enum").forEach(word -> entries.add(path + " = " + word.asString()));
        for (Map.Entry<String, JsonNode> key : node.path("properties").properties()) {
            entries.add(path + joint + key.getKey());
            if (!kind.isEmpty() && key.getKey().equals("use")) {
                key.getValue().findValues("const").forEach(name -> entries.add(kind + " " + name.asString()));
            } else {
                walk(key.getValue(), path + joint + key.getKey(), ".", "");
            }
        }
        for (String choice : List.of("anyOf", "allOf")) {
            node.path(choice).forEach(branch -> walk(branch, path, joint, kind));
        }
        if (node.has("items")) {
            walk(node.get("items"), path, joint, kind);
        }
    }
}
