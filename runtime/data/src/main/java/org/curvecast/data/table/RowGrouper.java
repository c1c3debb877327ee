package org.curvecast.data.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.data.format.PackedRows;
import org.curvecast.data.format.SpillFile;
import org.curvecast.data.format.StoredRows;
import org.curvecast.data.format.TableRow;
import org.curvecast.data.text.CellFormat;
import org.curvecast.data.text.NameLookup;

/** Sorts the rows of a table by the cells that name their series, and packs them within a budget of memory. */
public final class RowGrouper {
    /**
     * The rows that have the same naming cells.
     *
     * @param cells those cells, tidied as {@code where} compares them
     * @param rows the rows, once for each list of kept columns
     */
    public record Group(List<String> cells, long firstLine, List<? extends StoredRows> rows) {}

    private record Packing(long firstLine, List<PackedRows> rows) {}

    private final int[] naming;
    private final List<int[]> kept;
    private final int width;
    private final SpillFile spill;
    private final long budget;
    private final Map<List<String>, Packing> groups = new LinkedHashMap<>();
    private final Map<Object, Packing> byWriting = new HashMap<>();
    private long held;

    public RowGrouper(List<Integer> naming, List<int[]> kept, int width, SpillFile spill, long budget) {
        this.naming = naming.stream().mapToInt(Integer::intValue).toArray();
        this.kept = kept;
        this.width = width;
        this.spill = spill;
        this.budget = budget;
    }

    public void add(TableRow row) {
        List<PackedRows> rows = groupOf(row).rows();
        boolean overflows = !row.isBlankFrom(width);
        for (int v = 0; v < rows.size(); v++) {
            held += rows.get(v).add(row, kept.get(v), overflows);
        }
        if (held > budget) {
            groups.values().forEach(group -> group.rows().forEach(PackedRows::spill));
            held = 0;
        }
    }

    private Packing groupOf(TableRow row) {
        Object written = naming.length == 0 ? "" : row.key(naming[0]);
        for (int i = 1; i < naming.length; i++) {
            written = Map.entry(written, row.key(naming[i]));
        }
        Packing known = byWriting.get(written);
        if (known != null) {
            return known;
        }
        Packing group = groups.computeIfAbsent(
                cells(row, naming),
                cells -> new Packing(
                        row.line(),
                        kept.stream()
                                .map(columns -> new PackedRows(columns.length, spill))
                                .toList()));
        byWriting.put(written, group);
        return group;
    }

    /** Returns the groups in the order of their first rows. */
    public List<Group> all() {
        return groups.entrySet().stream()
                .map(group -> new Group(
                        group.getKey(),
                        group.getValue().firstLine(),
                        group.getValue().rows()))
                .toList();
    }

    static List<String> cells(TableRow row, int[] naming) {
        return Arrays.stream(naming)
                .mapToObj(column -> NameLookup.tidy(CellFormat.unescape(row.cell(column))))
                .toList();
    }
}
