package org.curvecast.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.curvecast.data.format.SeekableRows;

/**
 * Finds the series of a table in which the rows of each stand together, from the columns alone that name and choose them. No
 * row is kept, as each series can be read from the file in its turn.
 */
public final class SortedGroups {
    private record Stretch(long from, long to) {}

    private SortedGroups() {}

    /**
     * Returns the groups that a {@link RowGrouper} would, or none if the table needs one: where series are interleaved, a row
     * has no name, or another column holds texts, whose conventions only all the rows show.
     */
    public static Optional<List<RowGrouper.Group>> find(
            SeekableRows rows, SampledTable table, List<Integer> naming, List<int[]> kept) {
        int[] names = naming.stream().mapToInt(Integer::intValue).toArray();
        int[] keys = IntStream.range(0, table.header().size())
                .filter(column -> naming.contains(column) || table.isFixed(column))
                .toArray();
        if (names.length == 0
                || IntStream.range(0, table.header().size())
                        .anyMatch(column -> rows.isText(column) && Arrays.binarySearch(keys, column) < 0)) {
            return Optional.empty();
        }
        Map<List<String>, Stretch> stretches = new LinkedHashMap<>();
        for (SeekableRows.Run run = rows.runFrom(0, keys); run != null; run = rows.runFrom(run.to(), keys)) {
            if (table.keeps(run.cells())) {
                List<String> cells = RowGrouper.cells(run.cells(), names);
                Stretch before = stretches.getOrDefault(cells, new Stretch(run.from(), run.from()));
                if (before.to() != run.from() || cells.stream().allMatch(String::isEmpty)) {
                    return Optional.empty();
                }
                stretches.put(cells, new Stretch(before.from(), run.to()));
            }
        }
        List<RowGrouper.Group> groups = new ArrayList<>();
        stretches.forEach((cells, own) -> groups.add(new RowGrouper.Group(
                cells,
                own.from() + 1,
                kept.stream()
                        .map(columns -> rows.stretch(own.from(), own.to(), columns))
                        .toList())));
        return Optional.of(groups);
    }
}
