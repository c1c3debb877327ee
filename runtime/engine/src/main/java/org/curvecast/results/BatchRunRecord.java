package org.curvecast.results;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.curvecast.engine.Results;
import org.curvecast.engine.file.Json;
import org.curvecast.engine.series.RunRecord;

/** Builds the run.json of several series: what they have in common, once, and then the record of each. */
final class BatchRunRecord {
    private static final String NAME = "name";
    private static final String FAILURE = "failure";
    private static final String PLUGINS = "plugins";
    private static final String DESCRIPTOR = "descriptor";
    private static final Set<String> SHARED = Set.of(DESCRIPTOR, "java", RunRecord.SERIES_COUNT);

    private final Map<String, Object> common;
    private final Map<String, Object> failures = new LinkedHashMap<>();
    private final Iterable<Map<String, Object>> series;

    /** Takes records that are read from the disk each time they are gone through. */
    BatchRunRecord(Map<String, Object> provenance, Iterable<Map<String, Object>> series) {
        this.series = series;
        // Default models are chosen for each series, so only the series know every plugin that was used.
        Map<String, Object> plugins = new TreeMap<>();
        addPlugins(provenance, plugins);
        for (Map<String, Object> each : series) {
            addPlugins(each, plugins);
            Object reason = each.get(FAILURE);
            if (reason != null) {
                failures.put(String.valueOf(each.get(NAME)), reason);
            }
        }
        common = new LinkedHashMap<>(provenance);
        common.put(PLUGINS, plugins);
    }

    private static void addPlugins(Map<String, Object> record, Map<String, Object> plugins) {
        if (record.get(PLUGINS) instanceof Map<?, ?> used) {
            used.forEach((name, version) -> plugins.put(String.valueOf(name), version));
        }
    }

    static Map<String, Object> series(Results results) {
        Map<String, Object> record = new LinkedHashMap<>(Map.of(NAME, results.series()));
        if (results.provenance().get(DESCRIPTOR) instanceof Map<?, ?> descriptor
                && descriptor.get("backtest") instanceof Map<?, ?> backtest
                && backtest.get("test") instanceof Number test) {
            record.put("test", test);
        }
        record.putAll(results.provenance());
        record.keySet().removeAll(SHARED);
        return record;
    }

    static Map<String, Object> failure(String series, String reason) {
        Map<String, Object> record = new LinkedHashMap<>(Map.of(NAME, series));
        record.put(FAILURE, reason);
        return record;
    }

    /** Returns the descriptor, the data's checksum and the versions. */
    Map<String, Object> common() {
        return Collections.unmodifiableMap(common);
    }

    void write(int resumed, long millis, Writer out) throws IOException {
        Map<String, Object> record = new LinkedHashMap<>(common);
        record.put("timings", new TreeMap<>(Map.of("seconds", millis / 1000.0, "resumed-series", resumed)));
        record.put("failures", failures);
        Iterator<Map<String, Object>> records = series.iterator();
        record.put("series", new Iterator<Map<String, Object>>() {
            @Override
            public boolean hasNext() {
                return records.hasNext();
            }

            @Override
            public Map<String, Object> next() {
                Map<String, Object> next = records.next();
                next.remove(PLUGINS);
                return next;
            }
        });
        Json.write(record, out);
    }
}
