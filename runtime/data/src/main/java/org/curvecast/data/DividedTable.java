package org.curvecast.data;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.jspecify.annotations.Nullable;

/** The series of a table. One pass packs the rows of each, and a series is decoded from them as a file would be. */
final class DividedTable implements SeriesSet {
    private static final long MOST_HELD = 256L << 20;

    private final Division division;
    private final Options opening;
    private final Account whole;
    private final Spill spill;
    private final List<String> header;
    private final long headerLine;
    private final Origins origins;
    private final Set<Integer> fixed;
    private final List<int[]> kept;
    private final Form form;
    private final List<Member> members;
    private final List<String> names;
    private final Optional<String> checksum;

    private DividedTable(
            Rows rows,
            Division division,
            Options keys,
            Account whole,
            Supplier<Optional<String>> checksum,
            Spill spill,
            long budget) {
        this.division = division;
        this.opening = keys;
        this.whole = whole;
        this.spill = spill;
        header = rows.header();
        headerLine = rows.headerLine();
        origins = rows.origins();
        rows.namedBy(division.naming());
        Table table = new Table(rows, keys.find(DataKeys.WHERE).orElse(List.of()));
        fixed = IntStream.range(0, header.size()).filter(table::isFixed).boxed().collect(Collectors.toSet());
        kept = division.kept(header, keys);
        Survey survey = new Survey(table, whole, division.free(header), division.values());
        Groups groups = new Groups(division.naming(), kept, header.size(), spill, budget);
        for (Table.Row row = table.nextUnchecked(); row != null; row = table.nextUnchecked()) {
            if (!row.isBlankFrom(0)) {
                survey.hear(row);
                groups.add(row);
            }
        }
        form = survey.close();
        members = Member.of(groups.all(), division, header, keys);
        names = Division.distinct(members.stream().map(Member::name).toList());
        this.checksum = checksum.get();
    }

    /** Returns the bytes of rows that may stay in memory. */
    static long budget() {
        return Math.min(MOST_HELD, Runtime.getRuntime().maxMemory() / 8);
    }

    /** Reads every row. The checksum is asked for after the last. */
    static DividedTable of(
            Rows rows,
            Division division,
            Options keys,
            Account whole,
            Supplier<Optional<String>> checksum,
            long budget) {
        Spill spill = new Spill();
        try {
            return new DividedTable(rows, division, keys, whole, checksum, spill, budget);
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
    public Reading reading() {
        String by = division.naming().stream().map(header::get).collect(Collectors.joining(" and "));
        return whole.close(
                names.size() + " series" + (by.isEmpty() || division.printed() ? "" : " by " + by), checksum);
    }

    @Override
    public Series read(int index, Options keys, Optional<Precedent> precedent) {
        Account account = new Account(keys, precedent);
        account.takeFormat(whole);
        return read(index, names.get(index), account);
    }

    /** Returns a series under another name, and keeps its notes in a given account. */
    Series read(int index, String name, Account account) {
        Member member = members.get(index);
        if (member.isNameless()) {
            throw new InputException(origins.place(member.groups().get(0).firstLine()) + ": Column "
                    + Cells.quote(header.get(division.naming().get(0)))
                    + " is empty, so the row belongs to no series. Fill in or remove each such row.");
        }
        List<Integer> values = division.values();
        if (division.printed()) {
            account.chooseValue(member.name());
        } else if (!values.isEmpty()) {
            account.chooseValue(header.get(values.get(member.value())));
        }
        int[] columns = kept.get(member.value());
        Set<Integer> own = IntStream.range(0, columns.length)
                .filter(j -> fixed.contains(columns[j]))
                .boxed()
                .collect(Collectors.toSet());
        Draft draft = SeriesReader.draft(new Table(new MemberRows(member, columns), own, form), account);
        account.keep(DataKeys.SERIES, opening);
        account.keep(DataKeys.WHERE, opening);
        if (values.size() > 1 || (division.printed() && account != whole)) {
            account.keep(DataKeys.VALUE, opening);
        }
        return new Selection(new Draft(name, draft.curves(), draft.axis()), account).series(checksum);
    }

    /** Returns the bytes that went to the temporary file. */
    long spilled() {
        return spill.length();
    }

    @Override
    public void close() {
        spill.close();
    }

    private final class MemberRows implements Rows {
        private final List<String> columns;
        private final int value;
        private final Iterator<Groups.Group> groups;
        private PackedRows.Cursor cursor;

        MemberRows(Member member, int[] kept) {
            columns = Arrays.stream(kept).mapToObj(header::get).toList();
            value = member.value();
            groups = member.groups().iterator();
            cursor = groups.next().rows().get(value).read(spill);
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
        public Table.@Nullable Row next() {
            Table.Row row;
            while ((row = cursor.next()) == null && groups.hasNext()) {
                cursor = groups.next().rows().get(value).read(spill);
            }
            return row;
        }

        @Override
        public Origins origins() {
            return origins;
        }
    }
}
