package org.curvecast.data.parquet;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.curvecast.data.text.NameLookup;

/** Finds the parts of a table that is stored as a folder, and the columns that the names of their folders hold. */
public final class ParquetFolder {
    private static final String NULL = "__HIVE_DEFAULT_PARTITION__";

    private ParquetFolder() {}

    /** Returns the Parquet files in a folder and in its partitions, such as {@code meter=7}, sorted by name. */
    public static List<Path> parts(Path folder) throws IOException {
        List<Path> parts = new ArrayList<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.sorted().toList()) {
                String name = String.valueOf(entry.getFileName());
                if (Files.isDirectory(entry) && name.contains("=")) {
                    parts.addAll(parts(entry));
                } else if (Files.isRegularFile(entry) && name.matches("[^._].*\\.parquet")) {
                    parts.add(entry);
                }
            }
        }
        return parts;
    }

    /** Returns the folder above the highest of a file's partitions that has one of some columns, or else the file itself. */
    public static Path rootOf(Path file, NameLookup columns) {
        Path root = file;
        for (Path folder = file.getParent();
                folder != null && String.valueOf(folder.getFileName()).contains("=");
                folder = folder.getParent()) {
            if (columns.has(unescape(String.valueOf(folder.getFileName()).split("=", 2)[0]))) {
                root = Objects.requireNonNullElse(folder.getParent(), Path.of(""));
            }
        }
        return root;
    }

    /** Returns the partition columns of a part, with its values. */
    static Map<String, String> partition(Path folder, Path part) {
        Map<String, String> values = new LinkedHashMap<>();
        Path below = folder.relativize(part);
        for (int i = 0; i + 1 < below.getNameCount(); i++) {
            String[] pair = below.getName(i).toString().split("=", 2);
            values.put(
                    unescape(pair[0]),
                    pair[1].equals(NULL) ? "" : unescape(pair[1]).strip());
        }
        return values;
    }

    private static String unescape(String name) {
        return URLDecoder.decode(
                name.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
    }
}
