package org.curvecast.engine.descriptor;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A part of a descriptor. The value of a key has the key's place. */
sealed interface Node extends Serializable {
    Place place();

    /** Returns the same content at another place. */
    Node at(Place place);

    /** Returns the content as text, lists and maps, for an option to read. */
    Object plain();

    /** Returns what this is, for a message. */
    String describe();

    /** Returns whether this stands for no value, which leaves a key at its default. */
    default boolean isBlank() {
        return false;
    }

    /** Returns the entries, where a list is expected. A single entry needs no brackets. */
    default List<Node> asList() {
        return isBlank() ? List.of() : List.of(this);
    }

    /** A scalar. It stays text until an option reads it, so a column may be called {@code 007} or {@code no}. */
    record Text(Place place, String text, boolean isBlank) implements Node {
        static Text unquoted(Place place, String text) {
            return new Text(place, text, text.isEmpty() || text.equals("~") || text.equals("null"));
        }

        @Override
        public Node at(Place other) {
            return new Text(other, text, isBlank);
        }

        @Override
        public Object plain() {
            return text;
        }

        @Override
        public String describe() {
            return text.isEmpty() ? "empty" : "'" + text + "'";
        }
    }

    /** A list. */
    record Items(Place place, List<Node> items) implements Node {
        @Override
        public Node at(Place other) {
            return new Items(other, items);
        }

        @Override
        public Object plain() {
            return items.stream().map(Node::plain).toList();
        }

        @Override
        public String describe() {
            return "a list";
        }

        @Override
        public List<Node> asList() {
            return items;
        }
    }

    /** A mapping, in the order of the file. */
    record Mapping(Place place, Map<String, Node> entries) implements Node {
        @Override
        public Node at(Place other) {
            return new Mapping(other, entries);
        }

        @Override
        public Object plain() {
            Map<String, Object> plain = new LinkedHashMap<>();
            entries.forEach((key, value) -> plain.put(key, value.plain()));
            return plain;
        }

        @Override
        public String describe() {
            return "a mapping";
        }

        Optional<Node> find(String key) {
            return Optional.ofNullable(entries.get(key)).filter(value -> !value.isBlank());
        }

        Mapping with(String key, Node value) {
            Map<String, Node> more = new LinkedHashMap<>(entries);
            more.put(key, value);
            return new Mapping(place, more);
        }
    }
}
