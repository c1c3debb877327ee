package org.curvecast.data;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.curvecast.data.format.RowStream;
import org.curvecast.data.format.SeekableRows;
import org.curvecast.data.format.SpillFile;
import org.curvecast.data.format.TableRow;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.data.keys.DataProfile;
import org.curvecast.data.keys.ReadLog;
import org.curvecast.data.keys.ReadReport;
import org.curvecast.data.panel.RawSeries;
import org.curvecast.data.panel.Series;
import org.curvecast.data.table.ConventionDetector;
import org.curvecast.data.table.FileConventions;
import org.curvecast.data.table.LineLocator;
import org.curvecast.data.table.RowGrouper;
import org.curvecast.data.table.RowSource;
import org.curvecast.data.table.SampledTable;
import org.curvecast.data.table.SeriesColumns;
import org.curvecast.data.table.SeriesRows;
import org.curvecast.data.table.SortedGroups;
import org.curvecast.data.text.CellFormat;
import org.jspecify.annotations.Nullable;

/**
 * Splits a table into its series. One pass finds or packs the rows of each, and a series is decoded from them as a file
 * would be.
 */
final class SplitTable implements SeriesParts {
    private static final long MOST_HELD = 256L << 20;

    private final SeriesColumns splitBy;
    private final Options keysAtOpening;
    private final ReadLog whole;
    private final SpillFile spill;
    private final Optional<SeekableRows> seekable;
    private final List<String> header;
    private final long headerLine;
    private final LineLocator locator;
    private final Set<Integer> fixed;
    private final List<int[]> kept;
    private final FileConventions form;
    private final List<SeriesRows> members;
    private final List<String> names;
    private final Optional<String> checksum;

    private SplitTable(
            RowSource rows, SeriesColumns splitBy, Options keys, ReadLog whole, SpillFile spill, long budget) {

        this.splitBy = splitBy;
        this.keysAtOpening = keys;
        this.whole = whole;
        this.spill = spill;
        seekable = rows.seekable();
        header = rows.header();
        headerLine = rows.headerLine();
        locator = rows.locator();
        rows.namedBy(splitBy.naming());
        SampledTable table = new SampledTable(rows, keys.find(DataKeys.WHERE).orElse(List.of()));
        fixed = IntStream.range(0, header.size()).filter(table::isFixed).boxed().collect(Collectors.toSet());
        kept = splitBy.kept(header, keys);
        ConventionDetector detector = new ConventionDetector(table, whole, splitBy.free(header), splitBy.values());
        Optional<List<RowGrouper.Group>> sorted =
                seekable.flatMap(file -> SortedGroups.find(file, table, splitBy.naming(), kept));
        sorted.ifPresent(found -> table.firstRows().forEach(detector::observe));
        List<RowGrouper.Group> groups = sorted.orElseGet(() -> pack(table, detector, budget));
        table.checkAlternatives(whole);
        form = detector.close();
        members = SeriesRows.of(groups, splitBy, header, keys);
        names = SeriesColumns.distinct(members.stream().map(SeriesRows::name).toList());
        this.checksum = rows.checksum();
    }

    private List<RowGrouper.Group> pack(SampledTable table, ConventionDetector detector, long budget) {
        RowGrouper groups = new RowGrouper(splitBy.naming(), kept, header.size(), spill, budget);
        for (TableRow row = table.nextUnchecked(); row != null; row = table.nextUnchecked()) {
            if (!row.isBlankFrom(0)) {
                detector.observe(row);
                groups.add(row);
            }
        }
        return groups.all();
    }

    /** Returns the bytes of rows that may stay in memory. */
    static long budget() {
        return Math.min(MOST_HELD, Runtime.getRuntime().maxMemory() / 8);
    }

    /** Reads every row. */
    static SplitTable of(RowSource rows, SeriesColumns splitBy, Options keys, ReadLog whole, long budget) {

        SpillFile spill = new SpillFile();
        try {
            return new SplitTable(rows, splitBy, keys, whole, spill, budget);
        } catch (RuntimeException | Error failure) {
            spill.close();
            throw failure;
        }
    }

    @Override
    public boolean isSeveral() {
        return true;
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public ReadReport reading() {
        String by = splitBy.naming().stream().map(header::get).collect(Collectors.joining(" and "));
        return whole.close(names.size() + " series" + (by.isEmpty() || splitBy.printed() ? "" : " by " + by), checksum);
    }

    @Override
    public Series read(int index, Options keys, Optional<DataProfile> profile) {
        return read(index, names.get(index), new ReadLog(keys, profile));
    }

    /** Returns a series under another name, and keeps its notes in a given log. */
    Series read(int index, String name, ReadLog log) {
        return raw(index, log).select(name, log, checksum);
    }

    @Override
    public RawSeries raw(int index, ReadLog log) {
        log.takeFormat(whole);
        SeriesRows member = members.get(index);
        if (member.isNameless()) {
            throw new InputException(locator.place(member.groups().get(0).firstLine()) + ": Column "
                    + CellFormat.quote(header.get(splitBy.naming().get(0)))
                    + " is empty, so the row belongs to no series. Fill in or remove each such row.");
        }
        List<Integer> values = splitBy.values();
        if (splitBy.printed()) {
            log.chooseValue(member.name());
        } else if (!values.isEmpty()) {
            log.chooseValue(header.get(values.get(member.value())));
        }
        int[] columns = kept.get(member.value());
        Set<Integer> own = IntStream.range(0, columns.length)
                .filter(j -> fixed.contains(columns[j]))
                .boxed()
                .collect(Collectors.toSet());
        RawSeries raw = RawSeries.read(new SampledTable(new OwnRows(member, columns), own, form), log);
        log.keep(DataKeys.SERIES, keysAtOpening);
        log.keep(DataKeys.WHERE, keysAtOpening);
        if (values.size() > 1 || (splitBy.printed() && log != whole)) {
            log.keep(DataKeys.VALUE, keysAtOpening);
        }
        return raw;
    }

    /** Returns the bytes that went to the temporary file. */
    long spilled() {
        return spill.length();
    }

    @Override
    public void close() {
        spill.close();
        seekable.ifPresent(SeekableRows::close);
    }

    private final class OwnRows implements RowSource {
        private final List<String> columns;
        private final int value;
        private final Iterator<RowGrouper.Group> groups;
        private RowStream cursor;

        OwnRows(SeriesRows member, int[] kept) {
            columns = Arrays.stream(kept).mapToObj(header::get).toList();
            value = member.value();
            groups = member.groups().iterator();
            cursor = groups.next().rows().get(value).read();
        }

        @Override
        public List<String> header() {
            return columns;
        }

        @Override
        public long headerLine() {
            return headerLine;
        }

        @Override
        public @Nullable TableRow next() {
            TableRow row;
            while ((row = cursor.next()) == null && groups.hasNext()) {
                cursor = groups.next().rows().get(value).read();
            }
            return row;
        }

        @Override
        public LineLocator locator() {
            return locator;
        }
    }
}
