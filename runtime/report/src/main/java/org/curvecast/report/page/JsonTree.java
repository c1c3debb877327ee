package org.curvecast.report.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads nested maps and lists, such as a run's record. What is absent reads as empty. */
final class JsonTree {
    private JsonTree() {}

    /** Returns the map at the end of a path of keys. */
    static Map<String, Object> map(Map<String, Object> tree, String... path) {
        Map<String, Object> reached = tree;
        for (String key : path) {
            Map<String, Object> part = new LinkedHashMap<>();
            if (reached.get(key) instanceof Map<?, ?> map) {
                map.forEach((name, value) -> part.put(String.valueOf(name), value));
            }
            reached = part;
        }
        return reached;
    }

    static List<?> list(@Nullable Object value) {
        return value instanceof List<?> list ? list : List.of();
    }

    static List<String> texts(@Nullable Object value) {
        return list(value).stream().map(String::valueOf).toList();
    }

    static double number(@Nullable Object value) {
        return value instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
