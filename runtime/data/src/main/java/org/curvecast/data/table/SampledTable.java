package org.curvecast.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;
import org.curvecast.api.Problem;
import org.curvecast.api.TableCursor.CellType;
import org.curvecast.data.format.TableRow;
import org.curvecast.data.keys.ReadLog;
import org.curvecast.data.text.CellFormat;
import org.jspecify.annotations.Nullable;

/**
 * Streams the rows of a table, and collects their faults. The first rows are held back as a sample, so that columns can
 * be recognised before the one pass over the data.
 */
public final class SampledTable {

    private static final int SAMPLE_ROWS = 1000;
    private static final int SAMPLE_CELLS = 1_000_000;
    private static final int TYPED_VOTES = 9;
    private static final int MOST_PROBLEMS = 10;
    private static final int LONG_ADVICE = 100;

    private final RowSource rest;
    private final RowFilter where;
    private final Set<Integer> fixed;
    private final @Nullable FileConventions form;
    private final long headerLine;
    private final List<String> header;
    private final List<TableRow> sample = new ArrayList<>();
    private final Map<Integer, List<String>> samples = new HashMap<>();
    private final Map<Integer, CellType> types = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> advised = new HashSet<>();
    private int served;

    /** Takes the rows of a whole table that meet some conditions. */
    public SampledTable(RowSource rows, List<String> conditions) {
        this(rows, conditions, Set.of(), null);
    }

    /** Takes the rows of one series of a table, with the columns that {@code where} fixed and the form of the whole. */
    public SampledTable(RowSource rows, Set<Integer> fixed, FileConventions form) {
        this(rows, List.of(), fixed, form);
    }

    private SampledTable(RowSource rows, List<String> conditions, Set<Integer> fixed, @Nullable FileConventions form) {
        this.rest = rows;
        this.fixed = fixed;
        this.form = form;
        headerLine = rows.headerLine();
        header = rows.header();
        where = new RowFilter(header, conditions);
        TableRow row;
        int most = Math.min(SAMPLE_ROWS, SAMPLE_CELLS / header.size());
        while (sample.size() < most && (row = nextKept()) != null) {
            sample.add(row);
        }
        where.checkAnyKept();
        if (sample.isEmpty()) {
            throw refusal(headerLine, "The file has a header and no rows. Add the data below it.");
        }
    }

    private @Nullable TableRow nextKept() {
        TableRow row;
        while ((row = rest.next()) != null) {
            if (where.keeps(row)) {
                return row;
            }
        }
        return null;
    }

    /** Returns whether the key {@code where} chooses rows by a column, so that all of them have one value there. */
    public boolean isFixed(int column) {
        return fixed.contains(column) || where.columns().contains(column);
    }

    /** Returns whether these are the rows of one series of a table, without the columns that name it. */
    public boolean isPart() {
        return form != null;
    }

    FileConventions form() {
        return form == null ? FileConventions.OPEN : form;
    }

    /** Returns a line as a sentence names it, such as "line 7". */
    public String mention(long line) {
        return rest.locator().mention(line);
    }

    /** Returns what the rows that {@code where} left out show of the decimal mark. */
    DecimalMarkEvidence leftOut() {
        return where.leftOut();
    }

    public List<String> header() {
        return header;
    }

    public long headerLine() {
        return headerLine;
    }

    /** Returns the cells of a column in the first rows, without the missing ones. */
    public List<String> sample(int column) {
        return samples.computeIfAbsent(column, this::cells);
    }

    /** Typed cells are printed only as far as they are looked at. */
    private List<String> cells(int column) {
        if (typeOf(column) == CellType.TEXT) {
            return sample.stream()
                    .map(row -> row.cell(column))
                    .filter(cell -> !CellFormat.isMissing(cell))
                    .toList();
        }
        return TableRow.printed(
                sample.stream()
                        .filter(row -> row.type(column) != CellType.EMPTY)
                        .toList(),
                column);
    }

    /** Returns the one type that a column has in the first rows beside empty cells, or else text. */
    CellType typeOf(int column) {
        return types.computeIfAbsent(column, key -> TableRow.commonType(sample, column));
    }

    /** Returns the cells of a column that might be times written as bare numbers, which typed times are not. */
    public List<String> untypedTimes(int column) {
        return typeOf(column) == CellType.TEXT || typeOf(column) == CellType.NUMBER ? sample(column) : List.of();
    }

    /**
     * Returns whether a column has cells in the first rows, and most of them pass a test. One slip does not hide it. Typed
     * cells have no slips, so a few of them decide.
     */
    public boolean mostly(int column, Predicate<String> test) {
        List<String> cells = sample(column);
        return CellFormat.mostly(
                typeOf(column) == CellType.TEXT || cells.size() <= TYPED_VOTES
                        ? cells
                        : IntStream.range(0, TYPED_VOTES)
                                .mapToObj(i -> cells.get(i * cells.size() / TYPED_VOTES))
                                .toList(),
                test);
    }

    boolean keeps(TableRow row) {
        return where.keeps(row);
    }

    /** Returns each row, once. After the last it throws the problems that were {@link #report reported}, or is null. */
    @Nullable
    public TableRow next() {
        while (true) {
            TableRow row = nextUnchecked();
            if (row == null) {
                throwProblems();
                return null;
            }
            if (!row.isBlankFrom(header.size())) {
                report(
                        row.line(),
                        "The row has more cells than the header" + (isPart() ? "" : "'s " + header.size())
                                + ". Write numbers with a decimal point, and quote cells that hold a comma. If "
                                + mention(headerLine) + " does not name the columns, set 'header'.");
            } else if (isPart() || !row.isBlankFrom(0)) {
                return row;
            }
        }
    }

    /** Like {@link #next}, with the rows that are blank or too long. */
    @Nullable
    public TableRow nextUnchecked() {
        return served < sample.size() ? sample.get(served++) : nextKept();
    }

    /** Keeps a problem, so that several are told at once. Long advice is given once. Too many end the reading. */
    public void report(long line, String message) {
        int advice = message.indexOf(". ") + 1;
        boolean told = advice > 0 && !advised.add(message.substring(advice));
        problems.add(
                at(line, told && message.length() - advice > LONG_ADVICE ? message.substring(0, advice) : message));
        if (problems.size() == MOST_PROBLEMS) {
            throwProblems();
        }
    }

    public void throwProblems() {
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    public InputException refusal(long line, String message) {
        return new InputException(List.of(at(line, message)));
    }

    private Problem at(long line, String message) {
        return Problem.of(rest.locator().place(line) + ": " + message);
    }

    /** Returns the first rows, from which columns are recognised. */
    public List<TableRow> firstRows() {
        return Collections.unmodifiableList(sample);
    }

    /** Warns of the alternatives of {@code where} that no row had. Call it after the last row. */
    public void checkAlternatives(ReadLog log) {
        where.unmetAlternatives().forEach(log::warn);
    }
}
