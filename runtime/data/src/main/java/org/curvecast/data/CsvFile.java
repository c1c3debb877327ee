package org.curvecast.data;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.api.Problem;
import org.curvecast.api.internal.Spelling;

/** Streams the rows of a CSV file, and sums its bytes on the way. */
final class CsvFile implements Iterator<Table.Row>, AutoCloseable {
    private final Path path;
    private final MessageDigest digest = sha256();
    private final CsvReader<CsvRecord> reader;
    private final Iterator<CsvRecord> records;
    private long line;

    CsvFile(Path path) throws IOException {
        this.path = path;
        InputStream bytes = new BufferedInputStream(new DigestInputStream(Files.newInputStream(path), digest), 1 << 16);
        reader = CsvReader.builder()
                .detectBomHeader(true)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(bytes);
        records = reader.iterator();
    }

    /** Says why a file could not be opened or read. */
    static InputException unreadable(Path path, IOException cause) {
        String message;
        if (Files.isDirectory(path)) {
            message = path + " is a folder. Name a CSV file.";
        } else if (cause instanceof NoSuchFileException) {
            message = "There is no file " + path + ". " + hint(path);
        } else if (cause instanceof AccessDeniedException) {
            message = path + " may not be read. Check its permissions.";
        } else {
            message = path + " could not be read: " + cause.getMessage();
        }
        return new InputException(List.of(new Problem("file", message)));
    }

    private static String hint(Path path) {
        String fallback = "Check the path.";
        try (Stream<Path> siblings = Files.list(path.toAbsolutePath().resolveSibling("."))) {
            List<String> names = siblings.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
            return Spelling.nearest(String.valueOf(path.getFileName()), names)
                    .map(name -> "Did you mean '" + name + "'?")
                    .orElse(fallback);
        } catch (IOException | UncheckedIOException noFolder) {
            return fallback;
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java platform has SHA-256", impossible);
        }
    }

    @Override
    public boolean hasNext() {
        try {
            return records.hasNext();
        } catch (CsvParseException broken) {
            throw new InputException(path + ":" + (line + 1)
                    + ": The row cannot be read as CSV. Look for a quotation mark that is not closed, or a line that"
                    + " is far too long.");
        }
    }

    @Override
    public Table.Row next() {
        CsvRecord row = records.next();
        line = row.getStartingLineNumber();
        return new Table.Row(line, row.getFields());
    }

    /** Returns the SHA-256 of the file, once every row has been read. */
    String checksum() {
        return HexFormat.of().formatHex(digest.digest());
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
