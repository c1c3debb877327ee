package org.curvecast.engine.descriptor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Options;

/** Expands {@code tune} into every combination of its candidates, within one budget for the whole descriptor. */
final class Tuning {
    private final Faults faults;
    private int combinations;

    Tuning(Faults faults) {
        this.faults = faults;
    }

    /** Returns the candidates of each tuned option of a model. */
    Map<String, List<Node>> candidates(Mention<?> model) {
        Map<String, Node> fixed = model.options(Words.WITH);
        Map<String, List<Node>> candidates = new LinkedHashMap<>();
        model.options(Words.TUNE).forEach((key, values) -> {
            String path = model.section().path(Words.TUNE + "." + key);
            if (fixed.containsKey(key) && !fixed.get(key).isBlank()) {
                faults.add(values, path, "'" + key + "' is under both 'with' and 'tune'. Keep one of the two.");
            }
            if (values.asList().isEmpty()) {
                faults.add(
                        values,
                        path,
                        "'" + key + "' has nothing to try. List its candidates in brackets, or remove it.");
            } else {
                candidates.put(key, values.asList());
            }
        });
        return candidates;
    }

    /** Returns the options of each sound combination, the first key varying slowest. */
    List<Options> settings(Mention<?> model, Map<String, List<Node>> candidates) {
        double count = candidates.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
        if (count > 1 && combinations + count > Limits.COMBINATIONS) {
            model.section()
                    .refuse(
                            Words.TUNE,
                            "A descriptor tunes at most " + Limits.COMBINATIONS
                                    + " combinations in all. List fewer candidates.");
            return List.of();
        }
        combinations += candidates.isEmpty() ? 0 : (int) count;
        List<Options> settings = new ArrayList<>();
        int mark = faults.mark();
        for (int number = 0; number < count; number++) {
            model.check(combination(candidates, number, (int) count)).ifPresent(settings::add);
            if (faults.mark() - mark > Limits.VALUES) {
                // Each combination repeats the faults of 'with', so these are all that there is to say.
                break;
            }
        }
        return settings;
    }

    private static Map<String, Node> combination(Map<String, List<Node>> candidates, int number, int count) {
        Map<String, Node> chosen = new LinkedHashMap<>();
        int stride = count;
        for (Map.Entry<String, List<Node>> option : candidates.entrySet()) {
            List<Node> values = option.getValue();
            stride /= values.size();
            chosen.put(option.getKey(), values.get(number / stride % values.size()));
        }
        return chosen;
    }
}
