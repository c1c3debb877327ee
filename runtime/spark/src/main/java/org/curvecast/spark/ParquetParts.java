package org.curvecast.spark;

import static org.apache.spark.sql.functions.call_function;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.make_dt_interval;
import static org.apache.spark.sql.functions.timestamp_micros;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.util.SerializableConfiguration;

/**
 * Reads Parquet files as one table. Spark merges only schemas that agree on each column's type, so the files of each schema
 * are read apart, and their union widens the types.
 *
 * @param base the folder below which the names of folders are columns
 */
record ParquetParts(List<InputFile> files, Optional<Path> base, SparkSession spark) {
    private static final String FILE = "_curvecast_file";
    private static final String ROW = "_curvecast_row";
    private static final long NANOS_PER_DAY = 86_400_000_000_000L;

    /** Returns the {@link ShuffleRows} of the files, which some files or a folder stand for. */
    Dataset<Row> split(List<Path> roots, CheckedJob job) {
        // Or the folder meter=007 would name the series 7.
        spark.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
        // Or timestamps in nanoseconds, as pandas writes them, would be an illegal type.
        spark.conf().set("spark.sql.legacy.parquet.nanosAsLong", true);
        Map<List<String>, List<Path>> groups = bySchema();
        List<Dataset<Row>> tables = groups.entrySet().stream()
                .map(group -> read(groups.size() == 1 ? roots : group.getValue(), group.getKey()))
                .toList();
        Set<String> local = columnsOf(tables, DataTypes.TimestampNTZType);
        for (String name : columnsOf(tables, DataTypes.TimestampType)) {
            if (local.contains(name)) {
                // Their union would take the local times to be in the zone of the session.
                throw job.refusal(
                        "data.file",
                        "The column '" + name
                                + "' has a time zone in some files, and none in others. Write all of them one way.");
            }
        }
        Dataset<Row> table = tables.stream()
                .reduce((one, other) -> one.unionByName(other, true))
                .orElseThrow();
        return DatasetSplitter.ofParquet(table, FILE, ROW, files, job);
    }

    private static Set<String> columnsOf(List<Dataset<Row>> tables, DataType type) {
        return tables.stream()
                .flatMap(table -> Stream.of(table.schema().fields()))
                .filter(field -> field.dataType().equals(type))
                .map(StructField::name)
                .collect(Collectors.toSet());
    }

    /** The executors read the footers, as they would to merge schemas. */
    private Map<List<String>, List<Path>> bySchema() {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        SerializableConfiguration hadoop = new SerializableConfiguration(context.hadoopConfiguration());
        List<String[]> schemas = context.parallelize(
                        files.stream().map(InputFile::pack).toList())
                .map(file -> schema(InputFile.unpack(file).path(), hadoop.value()))
                .collect();
        Map<List<String>, List<Path>> groups = new LinkedHashMap<>();
        for (int i = 0; i < files.size(); i++) {
            groups.computeIfAbsent(List.of(schemas.get(i)), first -> new ArrayList<>())
                    .add(files.get(i).path());
        }
        return groups;
    }

    /** Returns a file's schema as text, and then for each column of nanoseconds its name and whether it holds instants. */
    private static String[] schema(Path file, Configuration hadoop) throws IOException {
        try (ParquetFileReader reader = ParquetFileReader.open(HadoopInputFile.fromPath(file, hadoop))) {
            List<Type> columns = reader.getFileMetaData().getSchema().getFields();
            List<String> schema = new ArrayList<>(List.of(columns.toString()));
            for (Type column : columns) {
                if (column.getLogicalTypeAnnotation()
                                instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation time
                        && time.getUnit() == LogicalTypeAnnotation.TimeUnit.NANOS) {
                    schema.addAll(List.of(column.getName(), Boolean.toString(time.isAdjustedToUTC())));
                }
            }
            return schema.toArray(String[]::new);
        }
    }

    private Dataset<Row> read(List<Path> paths, List<String> schema) {
        DataFrameReader reader = spark.read();
        base.ifPresent(folder -> reader.option("basePath", folder.toString()));
        Dataset<Row> table = reader.parquet(paths.stream()
                .map(path -> path.toString().replaceAll("[\\\\{}\\[\\]*?]", "\\\\$0"))
                .toArray(String[]::new));
        Column metadata = table.metadataColumn("_metadata");
        table = table.select(
                col("*"),
                metadata.getField("file_path").as(FILE),
                metadata.getField("row_index").as(ROW));
        for (int i = 1; i < schema.size(); i += 2) {
            Column nanos = DatasetSplitter.column(schema.get(i));
            table = table.withColumn(
                    schema.get(i),
                    Boolean.parseBoolean(schema.get(i + 1)) ? timestamp_micros(whole(nanos, 1000)) : localTime(nanos));
        }
        return table;
    }

    /** Adds to a time without a zone, since a cast would pass through that of the session. */
    private static Column localTime(Column nanos) {
        Column seconds =
                whole(nanos.mod(NANOS_PER_DAY), 1000).cast("decimal(18, 0)").divide(1_000_000);
        return expr("timestamp_ntz'1970-01-01 00:00'")
                .plus(make_dt_interval(whole(nanos, NANOS_PER_DAY).cast("int"), lit(0), lit(0), seconds));
    }

    private static Column whole(Column dividend, long divisor) {
        return call_function("div", dividend, lit(divisor));
    }
}
