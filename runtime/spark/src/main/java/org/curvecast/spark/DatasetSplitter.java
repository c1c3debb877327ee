package org.curvecast.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.monotonically_increasing_id;
import static org.apache.spark.sql.functions.unix_date;
import static org.apache.spark.sql.functions.unix_micros;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.curvecast.api.InputException;
import org.curvecast.api.Table;
import org.curvecast.input.PieceCursor;
import org.curvecast.input.SeriesSplitter;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a {@code Dataset} with typed columns into {@link ShuffleRows}. Its numbers, dates and times stay typed.
 *
 * @param files the data files by their URIs; empty for a {@code Dataset} that a program handed in
 */
record DatasetSplitter(List<String> header, List<DataType> types, Map<String, InputFile> files, SeriesSplitter splitter)
        implements FlatMapFunction<Iterator<Row>, Row> {
    /** Returns the pieces of a program's rows, in the order in which it holds them. */
    static Dataset<Row> of(Dataset<Row> data, CheckedJob job) {
        return of(data, data.schema(), lit(""), monotonically_increasing_id(), Map.of(), job);
    }

    /** Returns the pieces of Parquet files, from a table in which two columns give the file of each row and its place there. */
    static Dataset<Row> ofParquet(Dataset<Row> data, String file, String row, List<InputFile> files, CheckedJob job) {
        Map<String, InputFile> byUri = new HashMap<>();
        files.forEach(one -> byUri.put(InputFile.normal(one.uri().toString()), one));
        return of(data, data.drop(file, row).schema(), col(file), col(row), byUri, job);
    }

    private static Dataset<Row> of(
            Dataset<Row> data,
            StructType own,
            Column file,
            Column position,
            Map<String, InputFile> files,
            CheckedJob job) {
        List<StructField> fields = Stream.of(own.fields())
                .filter(field -> fitsInCell(field.dataType()))
                .toList();
        List<String> header = fields.stream().map(StructField::name).toList();
        try {
            job.splitter().split(Table.of(header, List.of()), Optional.empty()); // Refuses a key that names no column.
        } catch (InputException refused) {
            throw job.placed(refused);
        }
        List<Column> columns = new ArrayList<>(List.of(file, position));
        fields.forEach(field -> columns.add(zoneFree(field)));
        DatasetSplitter cutter = new DatasetSplitter(
                header, fields.stream().map(StructField::dataType).toList(), files, job.splitter());
        return data.sparkSession()
                .createDataFrame(
                        data.select(columns.toArray(Column[]::new)).toJavaRDD().mapPartitions(cutter),
                        ShuffleRows.SCHEMA);
    }

    static Column column(String name) {
        return col("`" + name.replace("`", "``") + "`");
    }

    private static boolean fitsInCell(DataType type) {
        return !(type instanceof ArrayType || type instanceof MapType || type instanceof StructType);
    }

    /** Goes by the name, so that it holds for timestamps of any precision. */
    private static boolean isInstant(DataType type) {
        return type.typeName().startsWith("timestamp") && !type.typeName().contains("ntz");
    }

    /** Selects dates and instants as counts since 1970, since a {@code Row} would pass them through a time zone. */
    private static Column zoneFree(StructField field) {
        Column column = column(field.name());
        DataType type = field.dataType();
        if (isInstant(type)) {
            return unix_micros(column.cast(DataTypes.TimestampType));
        }
        if (type.equals(DataTypes.DateType)) {
            return unix_date(column);
        }
        return type instanceof NumericType || type.typeName().startsWith("time")
                ? column
                : column.cast(DataTypes.StringType);
    }

    /** Undoes {@link #zoneFree}. */
    private static @Nullable Object cell(@Nullable Object value, DataType type) {
        if (value instanceof Long micros && isInstant(type)) {
            return Instant.EPOCH.plus(micros, ChronoUnit.MICROS);
        }
        return value instanceof Integer days && type.equals(DataTypes.DateType) ? LocalDate.ofEpochDay(days) : value;
    }

    @Override
    public Iterator<Row> call(Iterator<Row> rows) {
        // A partition may mix files. Each has its own cursor, which finds its next row in this queue.
        Deque<List<?>> queue = new ArrayDeque<>();
        Table table = Table.of(header, () -> Stream.generate(queue::remove).iterator());
        Map<String, Function<Long, List<Row>>> byFile = new HashMap<>();
        return new FlatteningIterator(() -> {
            if (!rows.hasNext()) {
                return Optional.empty();
            }
            Row row = rows.next();
            queue.add(IntStream.range(0, types.size())
                    .mapToObj(i -> cell(row.get(i + 2), types.get(i)))
                    .toList());
            return Optional.of(byFile.computeIfAbsent(row.getString(0), uri -> start(table, uri))
                    .apply(row.getLong(1)));
        });
    }

    /** Returns what cuts the next row of a file, given its position. */
    private Function<Long, List<Row>> start(Table table, String uri) {
        Optional<InputFile> file = files.isEmpty()
                ? Optional.empty()
                : Optional.of(Objects.requireNonNull(files.get(InputFile.normal(uri)), uri));
        PieceCursor cursor = splitter.split(table, file.flatMap(InputFile::label));
        int index = file.map(InputFile::index).orElse(0);
        return position -> ShuffleRows.of(cursor.next().orElseThrow(), index, position);
    }
}
