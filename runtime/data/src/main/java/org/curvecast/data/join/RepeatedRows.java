package org.curvecast.data.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.data.keys.ReadLog;
import org.curvecast.data.table.SampledTable;
import org.curvecast.data.text.Timestamp;

/**
 * Merges the rows of a joined file that have the same time, or reports them.
 *
 * @param localTimes whether its times are on local clocks, which repeat an hour when they go back
 */
record RepeatedRows(SampledTable table, ReadLog log, boolean localTimes) {
    /** Leaves one entry for each time and publication. */
    List<TimedValues.Entry> merged(List<TimedValues.Entry> sorted) {
        Optional<String> rule = log.given(DataKeys.DUPLICATES);
        List<TimedValues.Entry> kept = new ArrayList<>();
        for (int from = 0, to = 0; from < sorted.size(); from = to) {
            TimedValues.Entry first = sorted.get(from);
            while (to < sorted.size()
                    && sorted.get(to).time() == first.time()
                    && sorted.get(to).issued() == first.issued()) {
                to++;
            }
            List<TimedValues.Entry> same = sorted.subList(from, to);
            TimedValues.Entry last = same.get(same.size() - 1);
            boolean repeatedHour = same.size() == 2 && localTimes && Timestamp.mayRepeat(first.time());
            if (rule.isEmpty()
                    && !repeatedHour
                    && !same.stream().allMatch(entry -> Arrays.equals(entry.values(), first.values()))) {
                table.report(
                        last.line(),
                        "This row has the time of " + table.mention(first.line())
                                + ", and other values. If the file holds several forecasts for a time, name the column that says when each was published in 'issued'; if several places, set 'series' or 'where'; or else set 'duplicates'.");
            }
            for (int v = 0; same.size() > 1 && v < first.values().length; v++) {
                int variable = v;
                first.values()[v] = combine(
                        rule.orElse("mean"),
                        same.stream()
                                .mapToDouble(entry -> entry.values()[variable])
                                .filter(Double::isFinite)
                                .toArray());
            }
            kept.add(first);
        }
        return kept;
    }

    private static double combine(String rule, double[] values) {
        if (values.length == 0) {
            return Double.NaN;
        }
        return switch (rule) {
            case "first" -> values[0];
            case "last" -> values[values.length - 1];
            default -> Arrays.stream(values).sum() / (rule.equals("sum") ? 1 : values.length);
        };
    }
}
