package org.curvecast.engine.descriptor;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Use;
import org.jspecify.annotations.Nullable;

/** Turns what a program or a command line gives into nodes. */
final class Values {
    private Values() {}

    static Node fromCode(Object value) throws Refusal {
        return fromCode(value, 0);
    }

    /** Only brackets and quotes need the parser. Other text is taken whole, so a name may hold '#' or ': '. */
    static Node fromFlag(String value, Place place, List<Fault> faults) throws Refusal {
        return !value.isEmpty() && "[{'\"".indexOf(value.charAt(0)) >= 0
                ? YamlTree.parse(value, line -> place, faults)
                : Node.Text.unquoted(place, value);
    }

    private static Node fromCode(@Nullable Object value, int depth) throws Refusal {
        Limits.checkDepth(depth, Place.CODE);
        if (value == null) {
            return Node.Text.unquoted(Place.CODE, "");
        }
        if (value instanceof Use use) {
            return fromCode(Map.of(Words.USE, use.name(), Words.WITH, use.with()), depth);
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Node> entries = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                entries.put(String.valueOf(entry.getKey()), fromCode(entry.getValue(), depth + 1));
            }
            return new Node.Mapping(Place.CODE, entries);
        }
        if (value instanceof Collection || value.getClass().isArray()) {
            Object array = value instanceof Collection<?> collection ? collection.toArray() : value;
            List<Node> items = new ArrayList<>();
            for (int i = 0; i < Array.getLength(array); i++) {
                items.add(fromCode(Array.get(array, i), depth + 1));
            }
            return new Node.Items(Place.CODE, items);
        }
        return new Node.Text(Place.CODE, value.toString(), false);
    }
}
