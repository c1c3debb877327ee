package org.curvecast.data.join;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.api.Option;
import org.curvecast.api.Options;
import org.curvecast.data.format.FilePattern;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.data.keys.JoinKeys;
import org.curvecast.data.keys.ReadLog;
import org.curvecast.data.keys.ReadReport;
import org.curvecast.data.keys.ReadingKind;
import org.curvecast.data.table.FileRows;
import org.curvecast.data.text.CellFormat;
import org.curvecast.data.text.NameLookup;

/** Reads a joined file once by its keys, and gives each series its rows. */
final class JoinedFile {
    private final JoinKeys join;
    private final ReadLog log;
    private final String name;
    private final List<String> dataSeries;
    private final JoinedColumns columns;
    private final JoinedRows rows;
    private final Optional<String> checksum;

    private record Content(JoinedColumns columns, JoinedRows rows, Optional<String> checksum) {}

    /**
     * Reads a file.
     *
     * @param data the keys of the data that it is joined to
     * @param wanted further columns to take if the file has them
     */
    JoinedFile(JoinKeys join, Options data, List<String> wanted) {
        this.join = join;
        name = String.valueOf(join.file().getFileName());
        dataSeries = data.find(DataKeys.SERIES).orElse(List.of());
        Map<String, Object> given = new LinkedHashMap<>(join.keys().asMap());
        given.remove(JoinKeys.ISSUED.name());
        // Each key is checked under its own name, before one stands in for the other.
        ZoneId own = new ReadLog(Options.of("join", DataKeys.ALL, given), Optional.empty()).writtenIn();
        given.remove(DataKeys.CLOCK.name());
        Optional.ofNullable(own)
                .map(ZoneId::getId)
                .or(() -> data.find(DataKeys.ZONE))
                .ifPresent(zone -> given.put(DataKeys.ZONE.name(), zone));
        given.remove(DataKeys.RESAMPLE.name());
        Options keys = Options.of("join", DataKeys.ALL, given);
        log = new ReadLog(keys, Optional.empty());
        List<Path> files = FilePattern.files(join.file());
        Content content = FileRows.read(files, keys, log, source -> {
            JoinedColumns found = new JoinedColumns(source, join, data, wanted, log);
            return new Content(found, new JoinedRows(found, own != null, log), source.checksum());
        });
        columns = content.columns();
        rows = content.rows();
        checksum = content.checksum();
    }

    /** Returns the rows for a series, whose name has the cells of its own columns and perhaps that of a value. */
    TimedValues rowsOf(String series) {
        List<String> seriesColumns = columns.seriesColumns;
        List<String> parts = List.of(series.split("/", -1));
        NameLookup own = new NameLookup(dataSeries, "column");
        Stream<List<String>> byPlace = seriesColumns.stream().allMatch(own::has) && parts.size() >= dataSeries.size()
                ? Stream.of(own.find(DataKeys.SERIES, seriesColumns).stream()
                        .map(parts::get)
                        .toList())
                : Stream.concat(
                        Stream.of(parts, parts.subList(0, parts.size() - 1)),
                        parts.stream().map(List::of));
        return Stream.concat(Stream.of(List.of(series)), byPlace)
                .map(rows.bySeries::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        JoinKeys.SERIES,
                        "It has no rows for the series " + CellFormat.quote(series) + " in "
                                + CellFormat.quote(String.join(", ", seriesColumns))
                                + ". Add some, or set 'series' to [] if all rows are for all series."));
    }

    /** Returns whether a name is that of one of this file's covariates, or of its column. */
    boolean gives(String covariate) {
        return columns.gives(covariate);
    }

    boolean isShared(String covariate) {
        return columns.isShared(covariate);
    }

    /** Returns the keys by which a newer file is read the same way. */
    Map<String, Object> resolvedKeys() {
        Map<String, Object> keys = join.asMap();
        Map<String, Object> found = report().keys();
        keys.put(JoinKeys.COVARIATES.name(), rows.variables);
        keys.put(DataKeys.TIME.name(), found.getOrDefault(DataKeys.TIME.name(), Option.AUTO));
        keys.put(DataKeys.STAMPS.name(), "end".equals(found.get(DataKeys.STAMPS.name())) ? "end" : "start");
        log.resolved(DataKeys.TIME_FORMAT)
                .filter(format -> format.endsWith("-first"))
                .ifPresent(order -> keys.put(DataKeys.TIME_FORMAT.name(), order));
        return keys;
    }

    ReadReport report() {
        return log.close("", checksum);
    }

    String name() {
        return name;
    }

    Options keys() {
        return join.keys();
    }

    List<String> variables() {
        return rows.variables;
    }

    ReadingKind kind() {
        return ReadingKind.of(log);
    }

    /** Returns whether a variable is only ever 0 or 1, as yes and no and the indicators of categories are. */
    boolean isFlag(int variable) {
        return rows.flags[variable];
    }

    /** Returns whether times are in UTC, rather than on the clocks of the series. Dates are always local. */
    boolean isAbsolute() {
        return rows.absolute;
    }

    /** Returns whether the rows are for whole days or longer. */
    boolean hasDates() {
        return rows.dates;
    }
}
