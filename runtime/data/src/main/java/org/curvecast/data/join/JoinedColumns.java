package org.curvecast.data.join;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.data.keys.JoinKeys;
import org.curvecast.data.keys.ReadLog;
import org.curvecast.data.table.RowSource;
import org.curvecast.data.table.SampledTable;
import org.curvecast.data.table.TimeColumns;
import org.curvecast.data.table.ValueColumns;
import org.curvecast.data.text.CellFormat;
import org.curvecast.data.text.NameLookup;
import org.curvecast.data.text.Timestamp;

/** Decides which columns of a joined file hold its series, its times of publication, its times and its covariates. */
final class JoinedColumns {
    final SampledTable table;
    final List<Integer> naming;
    final List<Integer> issued;
    final List<Integer> time;

    /** The columns of the covariates, each with the categories that the keys name. */
    final Map<Integer, List<String>> levels;

    /** The columns that are not read. */
    final List<Integer> free;

    final List<String> seriesColumns;
    private final List<String> shared;
    private final List<String> taken;

    /**
     * Looks at the header and the first rows.
     *
     * @param data the keys of the data that the file is joined to
     * @param wanted further columns to take if the file has them
     */
    JoinedColumns(RowSource rows, JoinKeys join, Options data, List<String> wanted, ReadLog log) {
        List<String> dataSeries = data.find(DataKeys.SERIES).orElse(List.of());
        NameLookup names = new NameLookup(rows.header(), "column");
        naming = names.find(
                JoinKeys.SERIES,
                join.keys()
                        .find(JoinKeys.SERIES)
                        .orElseGet(() -> names.listed(data, DataKeys.SERIES).stream()
                                .filter(names::has)
                                .toList()));
        issued = names.find(
                JoinKeys.ISSUED, join.keys().find(JoinKeys.ISSUED).stream().toList());
        time = names.find(DataKeys.TIME, log.given(DataKeys.TIME).orElse(List.of()));
        names.check();
        rows.namedBy(naming);
        seriesColumns = names.at(naming);
        // What chooses a series in the data chooses it here too.
        table = new SampledTable(
                rows,
                join.keys()
                        .find(DataKeys.WHERE)
                        .orElseGet(() -> data.find(DataKeys.WHERE).orElse(List.of()).stream()
                                .filter(condition -> names.has(condition.split("=", 2)[0].strip())
                                        && !dataSeries.contains(condition.split("=", 2)[0].strip()))
                                .toList()));
        free = IntStream.range(0, rows.header().size())
                .boxed()
                .filter(column -> !naming.contains(column) && !issued.contains(column) && !time.contains(column))
                .collect(Collectors.toCollection(ArrayList::new));
        if (time.isEmpty()) {
            time.addAll(guessTime(table, free));
            free.removeAll(time);
            log.settle(DataKeys.TIME, names.at(time));
        }
        shared = join.keys().find(JoinKeys.COVARIATES).orElseGet(() -> names.at(numeric()));
        levels = choose(wanted, names);
        taken = names.at(List.copyOf(levels.keySet()));
        free.removeAll(levels.keySet());
    }

    private static List<Integer> guessTime(SampledTable table, List<Integer> free) {
        List<Integer> time;
        try {
            time = TimeColumns.guess(table, free);
        } catch (InputException several) {
            throw new InputException(
                    DataKeys.TIME,
                    several.getMessage() + " If one says when a row was published, name it in 'issued'.");
        }
        if (time.isEmpty()
                || table.header().stream()
                                .filter(heading -> Timestamp.clock(heading) >= 0)
                                .count()
                        > 2) {
            throw new InputException(
                    DataKeys.TIME,
                    "A joined file needs a row for each time, and a column of times such as 2012-01-31 09:30. Set 'time' to that column.");
        }
        return time;
    }

    private List<Integer> numeric() {
        return free.stream()
                .filter(column -> !table.header().get(column).isEmpty()
                        && !table.isFixed(column)
                        && table.mostly(column, CellFormat::isNumber))
                .toList();
    }

    private Map<Integer, List<String>> choose(List<String> wanted, NameLookup names) {
        List<String> listed = new ArrayList<>(shared);
        NameLookup spare = new NameLookup(names.at(free), "column");
        wanted.stream()
                .filter(other -> spare.has(other) || spare.has(columnOf(other)))
                .filter(other -> !among(other, shared))
                .distinct()
                .forEach(listed::add);
        Map<Integer, List<String>> chosen = ValueColumns.covariates(names, listed);
        names.check();
        if (chosen.isEmpty()) {
            throw new InputException(
                    JoinKeys.COVARIATES, "It has no column of numbers. Name those to join in 'covariates'.");
        }
        return chosen;
    }

    /** Returns the column of a name, which may be that of an indicator such as {@code sky=rain}. */
    private static String columnOf(String covariate) {
        return covariate.split("=", 2)[0];
    }

    private static boolean among(String covariate, List<String> names) {
        return new NameLookup(names.stream().map(JoinedColumns::columnOf).toList(), "column").has(columnOf(covariate));
    }

    /** Returns whether a name is that of one of this file's covariates, or of its column. */
    boolean gives(String covariate) {
        return among(covariate, taken);
    }

    boolean isShared(String covariate) {
        return among(covariate, shared);
    }
}
