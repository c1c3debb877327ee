package org.curvecast.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;

/** Reads a table with a curve in each row: a label, then a cell for each point of the grid. */
final class RowLayout {
    private static final Pattern NUMBERED = Pattern.compile("(\\D+)(\\d{1,6})");

    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Line(long number, String label, double[] values) {}

    private final Table table;
    private final Account account;
    /** Whether the name of a series comes before the label, as in a {@link CurveTable}. */
    private final boolean named;

    private final RowColumns columns;
    private final Numbers numbers;
    /** Final once the decimal mark is known. */
    private Axis axis;

    RowLayout(Table table, Account account) {
        this.table = table;
        this.account = account;
        named = CurveTable.hasHeader(table.header());
        columns = RowColumns.of(table, named ? 1 : 0);
        numbers = new Numbers(table, account);
        axis = columns.axis(table, numbers.mark());
    }

    /** Returns whether the header is a grid, and no key speaks for another layout. */
    boolean fits() {
        List<String> headings = axis.headings();
        Names names = new Names(table.header(), "column");
        boolean namesColumn = account.given(DataKeys.TIME).isPresent()
                || account.value(names).filter(names::has).isPresent();
        // A first row of data with no header above it would pass for a grid of numbers.
        boolean headless = Cells.isNumber(table.header().get(columns.label()))
                || Stamp.parse(table.header().get(columns.label())) != null;
        return named
                || (!namesColumn
                        && !headless
                        && headings.size() >= 2
                        && (axis.kind() != Axis.Kind.TEXT || counts(headings)));
    }

    /** Returns whether headings count up, as in h1, h2, h3. */
    private static boolean counts(List<String> headings) {
        Matcher first = NUMBERED.matcher(headings.get(0));
        return headings.size() >= 3
                && first.matches()
                && IntStream.range(0, headings.size()).allMatch(j -> {
                    Matcher next = NUMBERED.matcher(headings.get(j));
                    return next.matches()
                            && next.group(1).equalsIgnoreCase(first.group(1))
                            && Integer.parseInt(next.group(2)) == Integer.parseInt(first.group(2)) + j;
                });
    }

    Draft read() {
        if (axis.headings().size() < 2) {
            throw table.refusal(
                    table.headerLine(), "A curve per row needs a column of labels and at least two of points.");
        }
        String value = account.value(new Names(List.of(), "column")).orElse("value");
        Map<String, List<Line>> groups = new LinkedHashMap<>();
        Map<String, String> tidied = new HashMap<>();
        Map<String, Numbers.Variable> quantities = new HashMap<>();
        for (Table.Row row = table.next(); row != null; row = table.next()) {
            String group =
                    named ? tidied.computeIfAbsent(row.cell(0), cell -> Names.tidy(Cells.unescape(cell))) : value;
            Numbers.Variable quantity = quantities.computeIfAbsent(group, numbers::variable);
            double[] values = new double[axis.headings().size()];
            for (int j = 0; j < values.length; j++) {
                values[j] = quantity.read(row, columns.points().get(j));
            }
            groups.computeIfAbsent(group, name -> new ArrayList<>())
                    .add(new Line(row.line(), row.cell(columns.label()), values));
        }
        columns.points().stream().map(table.header()::get).forEach(numbers::overhear);
        numbers.close();
        columns.others().stream()
                .filter(column -> !table.isFixed(column))
                .forEach(column -> account.note("Left out column "
                        + Cells.quote(table.header().get(column)) + ". It is no point of the grid."));
        axis = columns.axis(table, numbers.mark());
        String name = named ? chooseSeries(groups.keySet()) : value;
        List<String> names = new ArrayList<>(List.of(name));
        List<List<Line>> variables = new ArrayList<>(List.of(groups.getOrDefault(name, List.of())));
        groups.forEach((other, lines) -> {
            if (other.startsWith(name + CurveTable.OF)) {
                names.add(other.substring(name.length() + CurveTable.OF.length()));
                variables.add(lines);
            }
        });
        for (int v = 0; v < names.size(); v++) {
            Numbers.Variable quantity =
                    quantities.computeIfAbsent(v == 0 ? name : name + CurveTable.OF + names.get(v), numbers::variable);
            variables.get(v).forEach(line -> Arrays.setAll(line.values(), j -> quantity.settled(line.values()[j])));
            quantity.finish();
        }
        if (named) {
            account.recordValue(name, false);
        }
        return place(names, variables).withChosenCovariates(account);
    }

    private String chooseSeries(Set<String> all) {
        List<String> series = all.stream()
                .filter(name -> CurveTable.owner(name, all).equals(name))
                .toList();
        Names names = new Names(series, "series");
        Optional<String> given = account.value(names);
        if (given.isEmpty() && series.size() > 1) {
            throw new InputException(
                    DataKeys.VALUE,
                    "The file holds several series. Set 'value' to one of: " + String.join(", ", series) + ".");
        }
        List<Integer> found = names.find(DataKeys.VALUE, List.of(given.orElse(series.get(0))));
        names.check();
        return series.get(found.get(0));
    }

    private Draft place(List<String> names, List<List<Line>> variables) {
        List<Line> all = variables.stream().flatMap(List::stream).toList();
        RowLabels labels = new RowLabels(table, axis, account);
        all.forEach(line -> labels.add(line.number(), line.label()));
        RowLabels.Placed placed = labels.place();
        int[] indices = placed.indices();
        int size = Arrays.stream(indices).max().orElseThrow() + 1;
        double[] unobserved = new double[axis.headings().size()];
        Arrays.fill(unobserved, Double.NaN);
        double[][][] values = new double[names.size()][size][];
        int next = 0;
        for (int v = 0; v < values.length; v++) {
            Arrays.fill(values[v], unobserved);
            long[] lines = new long[size];
            for (Line line : variables.get(v)) {
                int index = indices[next++];
                if (lines[index] != 0) {
                    table.report(
                            line.number(),
                            "Curve " + Cells.quote(line.label()) + " is also on " + table.mention(lines[index])
                                    + ". Keep one of the two rows.");
                }
                lines[index] = line.number();
                values[v][index] = line.values();
            }
        }
        Axis points = asDays(all, placed).orElse(axis);
        table.throwProblems();
        return Draft.of(names, values, placed.timeline(), points);
    }

    /** Under monthly labels, the headings 1 to 31 are days if no month has a value beyond its end. */
    private Optional<Axis> asDays(List<Line> all, RowLabels.Placed placed) {
        List<String> headings = axis.headings();
        boolean counted = headings.size() == Months.DAYS
                && IntStream.range(0, Months.DAYS).allMatch(j -> Cells.number(headings.get(j)) == j + 1);
        Axis days = counted ? Axis.ofDays() : axis;
        Months months = Months.of(placed.timeline(), days).orElse(null);
        if (months == null) {
            return Optional.empty();
        }
        for (int i = 0; i < all.size(); i++) {
            Line line = all.get(i);
            if (Arrays.stream(line.values(), months.length(placed.indices()[i]), headings.size())
                    .anyMatch(Double::isFinite)) {
                if (counted) {
                    return Optional.empty();
                }
                table.report(
                        line.number(),
                        "Month " + Cells.quote(line.label()) + " has a value after its last day. Empty that cell.");
            }
        }
        return Optional.of(days);
    }
}
