package org.curvecast.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Pipeline;
import org.curvecast.registry.Host;
import org.curvecast.registry.Registry;

/** The words of the keys that take free text, which the JSON Schema does not list. Each is tried on the engine. */
final class FreeTextEntries {
    private static final String NONSENSE = "zzz";
    private static final Map<String, String> WORDS = Map.of(
            "data.curve", "day week month year row",
            "data.delay", "45min 2h 1d",
            "data.header", "none",
            "data.resample", "30s 15min 1h hour 1d day month",
            "data.separator", "comma semicolon tab pipe spaces",
            "data.time-format", "day-first month-first year-first epoch-seconds epoch-millis serial",
            "forecast.lead", "30min 14h 2d");

    private FreeTextEntries() {}

    /** A word may not suit the data. It counts as known unless it is refused as nonsense is. */
    static List<String> find(Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("words.csv"),
                Stream.concat(
                                Stream.of("time,load"),
                                IntStream.range(0, 72)
                                        .mapToObj(i -> LocalDateTime.of(2024, 1, 1, 0, 0)
                                                        .plusHours(i) + "," + i % 7))
                        .toList());
        List<String> entries = new ArrayList<>();
        try (Registry none = Registry.open(List.of(), Host.JPMS)) {
            Curvecast engine = Curvecast.of(none);
            Pipeline data = Pipeline.empty().with("data.file", file.toString());
            WORDS.forEach((key, words) -> {
                List<String> unknown = refusals(engine, data, key, NONSENSE);
                if (unknown.isEmpty()) {
                    throw new AssertionError(key + " takes any text, so its words cannot be told from others");
                }
                Stream.of(words.split(" ", -1))
                        .filter(word -> refusals(engine, data, key, word).stream()
                                .noneMatch(refusal -> unknown.stream()
                                        .anyMatch(form ->
                                                form.replace(NONSENSE, word).equals(refusal))))
                        .forEach(word -> entries.add("key " + key + " = " + word));
            });
        }
        return entries;
    }

    /** Returns the first sentence of each problem of a key, as a hint after it depends on the word. */
    private static List<String> refusals(Curvecast engine, Pipeline data, String key, String word) {
        return engine.validate(data.with(key, word)).stream()
                .filter(problem -> problem.key().equals(key))
                .map(problem -> problem.message().split("\\. ", 2)[0])
                .toList();
    }
}
