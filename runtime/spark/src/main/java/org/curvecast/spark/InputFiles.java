package org.curvecast.spark;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.curvecast.api.InputException;
import org.curvecast.input.DataInput;

/**
 * Finds the files that {@code data.file} stands for, and reads them as CSV or Parquet.
 *
 * @param roots the file or folder that it names, or the files that it matches
 */
record InputFiles(List<Path> roots, List<InputFile> files, CheckedJob job, SparkSession spark) {
    private static final String KEY = "data.file";

    static boolean isUri(String text) {
        return text.matches("[A-Za-z][A-Za-z0-9+.-]+:/.*");
    }

    static InputFiles find(String location, CheckedJob job, SparkSession spark) throws IOException {
        Configuration hadoop = spark.sparkContext().hadoopConfiguration();
        boolean uri = isUri(location);
        Path path = uri
                ? new Path(location)
                : new Path(java.nio.file.Path.of(location).toUri());
        FileSystem system;
        try {
            system = path.getFileSystem(hadoop);
        } catch (UnsupportedFileSystemException e) {
            throw job.refusal(KEY, "This Spark cannot read '" + location + "'. Add the connector of its file system.");
        }
        boolean pattern = !system.exists(path);
        List<Path> roots = List.of(system.makeQualified(path));
        List<Path> found = new ArrayList<>();
        if (pattern) {
            roots = uri ? matches(path, system) : localMatches(location, job);
            found.addAll(roots);
        } else {
            collect(system.getFileStatus(path), system, found);
        }
        if (found.isEmpty()) {
            throw job.refusal(KEY, "There is no data file at '" + location + "'. Check the name.");
        }
        List<String> names = pattern
                ? job.splitter()
                        .names(found.stream()
                                .map(file -> java.nio.file.Path.of(file.toUri().getPath()))
                                .toList())
                : List.of();
        List<InputFile> files = IntStream.range(0, found.size())
                .mapToObj(i -> new InputFile(i, found.get(i).toUri(), names.isEmpty() ? "" : names.get(i)))
                .toList();
        return new InputFiles(roots, files, job, spark);
    }

    private static List<Path> localMatches(String location, CheckedJob job) {
        try {
            return DataInput.files(java.nio.file.Path.of(location)).stream()
                    .filter(Files::exists)
                    .map(file -> new Path(file.toUri()))
                    .toList();
        } catch (InputException refused) {
            throw job.placed(refused);
        }
    }

    private static List<Path> matches(Path pattern, FileSystem system) throws IOException {
        FileStatus[] matches = system.globStatus(pattern);
        return matches == null
                ? List.of()
                : Stream.of(matches)
                        .filter(file -> file.isFile() && isData(file.getPath()))
                        .map(FileStatus::getPath)
                        .sorted()
                        .toList();
    }

    private static void collect(FileStatus entry, FileSystem system, List<Path> found) throws IOException {
        if (entry.isFile()) {
            found.add(entry.getPath());
            return;
        }
        for (FileStatus child :
                Stream.of(system.listStatus(entry.getPath())).sorted().toList()) {
            // Spark leaves an empty file for an empty partition.
            if (isData(child.getPath()) && (child.isDirectory() || child.getLen() > 0)) {
                collect(child, system, found);
            }
        }
    }

    /** Hidden files and markers such as _SUCCESS are not. */
    private static boolean isData(Path path) {
        return !path.getName().matches("\\..*|_[^=]*");
    }

    List<Path> paths() {
        return files.stream().map(InputFile::path).toList();
    }

    /** Returns the {@link ShuffleRows} of all files. The content of the first shows their format. */
    Dataset<Row> read() throws IOException {
        Path first = files.get(0).path();
        try (InputStream in =
                first.getFileSystem(spark.sparkContext().hadoopConfiguration()).open(first)) {
            if (!Arrays.equals(in.readNBytes(4), "PAR1".getBytes(US_ASCII))) {
                return CsvFileSplitter.of(files, job, spark);
            }
        }
        for (String key : List.of("separator", "encoding", "header", "sheet")) {
            if (job.isSet(key)) {
                throw job.refusal(
                        "data." + key, "The data is Parquet, which has no " + key + ". Remove '" + key + "'.");
            }
        }
        return new ParquetParts(files, base(), spark).split(roots, job);
    }

    /** Returns the folder below which the names of folders are columns: the one named, or the highest that a key needs. */
    private Optional<Path> base() {
        Path first = files.get(0).path();
        if (!roots.contains(first)) {
            return Optional.of(roots.get(0));
        }
        Map<String, Object> keys = DataInput.values(job.settings()).asMap();
        List<String> named = Stream.of("series", "where")
                .<Object>flatMap(key -> keys.get(key) instanceof List<?> list ? list.stream() : Stream.empty())
                .flatMap(text -> Stream.of(text.toString().split("=", 2)[0].split(",", -1)))
                .map(String::strip)
                .toList();
        Optional<Path> base = Optional.empty();
        for (Path folder = first.getParent(); folder.getName().contains("="); folder = folder.getParent()) {
            if (named.stream().anyMatch(folder.getName().split("=", 2)[0]::equalsIgnoreCase)) {
                base = Optional.of(folder.getParent());
            }
        }
        return base;
    }
}
