package org.curvecast.data.format;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.curvecast.api.InputException;
import org.curvecast.api.Problem;
import org.curvecast.api.internal.Sha256;
import org.curvecast.api.internal.Spelling;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.data.keys.FormatKeys;
import org.curvecast.data.parquet.ParquetFolder;
import org.curvecast.data.text.NameLookup;
import org.jspecify.annotations.Nullable;

/** Opens a file by what it holds, not by its name. It is read once and summed on the way, so it may be a pipe. */
public final class TableFile implements Closeable {
    private static final int BUFFER = 1 << 16;

    private record Given(String name, InputStream bytes) {}

    private final Path path;
    private final @Nullable Given given;
    private final MessageDigest digest = Sha256.start();
    private final Deque<Closeable> opened = new ArrayDeque<>();

    /** Names a file, or standard input as {@code -}. */
    public TableFile(Path path) {
        this.path = path;
        given = null;
    }

    /** Takes the bytes of a file from elsewhere, and closes them when it is closed. */
    public TableFile(String name, InputStream bytes) {
        path = Path.of("-");
        given = new Given(name, bytes);
        opened.push(bytes);
    }

    private boolean isStandardInput() {
        return path.toString().equals("-");
    }

    /** Returns what messages call the file. */
    public String name() {
        if (given != null) {
            return given.name();
        }
        return isStandardInput() ? "stdin" : path.toString();
    }

    /** Reads as far as the first rows. */
    public TableBody open(FormatRequest request) throws IOException {
        if (Files.isDirectory(path)) {
            return openFolder(request);
        }
        InputStream piped = given != null ? given.bytes() : System.in;
        InputStream source = isStandardInput() ? piped : closedLater(Files.newInputStream(path));
        CountingStream packed = new CountingStream(new DigestInputStream(source, digest), count -> {});
        InputStream bytes = new BufferedInputStream(packed);
        boolean gzip = FileSignature.of(bytes) == FileSignature.GZIP;
        if (gzip) {
            bytes = new BufferedInputStream(new CountingStream(
                    closedLater(new GZIPInputStream(bytes, BUFFER)),
                    count -> FileLimits.checkUnpacked(packed.count(), count, request)));
        }
        FileSignature kind = FileSignature.of(bytes);
        kind.checkReadable(request);
        boolean plainFile = !gzip && !isStandardInput() && Files.isRegularFile(path);
        if (kind == FileSignature.ZIP) {
            Path file = onDisk(bytes, plainFile);
            WorkbookArchive.checkWorkbook(file, request);
            return new TableInLines(
                    closedLater(new WorkbookReader(file, request)).lines(), TableInLines.Separation.PLACED, request);
        }
        if (request.keys().find(FormatKeys.SHEET).isPresent()) {
            throw new InputException(
                    FormatKeys.SHEET, name() + " is not a workbook, so it has no sheets. Remove 'sheet'.");
        }
        if (kind == FileSignature.PARQUET) {
            Path file = onDisk(bytes, plainFile);
            return closedLater(new ParquetBody(
                    ParquetFolder.rootOf(file, keyColumns(request)),
                    List.of(file),
                    request,
                    plainFile ? Optional.of(this::unreadable) : Optional.empty()));
        }
        return DelimitedText.read(new DecodingReader(bytes, request), request);
    }

    /** Returns the columns that tell series apart or choose rows, which the folders above a Parquet file may hold. */
    private static NameLookup keyColumns(FormatRequest request) {
        return new NameLookup(
                Stream.of(DataKeys.SERIES, DataKeys.WHERE)
                        .flatMap(key -> request.keys().find(key).orElse(List.of()).stream())
                        .flatMap(text -> Stream.of(text.split("=", 2)[0].split(",", -1)))
                        .map(String::strip)
                        .toList(),
                "column");
    }

    private TableBody openFolder(FormatRequest request) throws IOException {
        List<Path> parts = ParquetFolder.parts(path);
        if (parts.isEmpty()) {
            throw FilePattern.refusal(path + " is a folder. Name the data file in it.");
        }
        sum(parts);
        return closedLater(new ParquetBody(path, parts, request, Optional.of(this::unreadable)));
    }

    /** Returns whether a path is a folder that holds a table in Parquet files. */
    public static boolean isParquetFolder(Path path) {
        try {
            return !ParquetFolder.parts(path).isEmpty();
        } catch (IOException | UncheckedIOException unlisted) {
            return false;
        }
    }

    /** The folders of a part hold cells too. A file on its own has none. */
    private void sum(List<Path> parts) throws IOException {
        for (Path part : parts) {
            digest.update(path.relativize(part).toString().getBytes(StandardCharsets.UTF_8));
            try (InputStream bytes = new DigestInputStream(Files.newInputStream(part), digest)) {
                drain(bytes);
            }
        }
    }

    /** The index of a workbook or a Parquet file is at its end, so one that comes as a stream is kept in a file while it is read. */
    private Path onDisk(InputStream bytes, boolean already) throws IOException {
        if (already) {
            drain(bytes);
            return path;
        }
        Path copy = Files.createTempFile("curvecast", ".tmp");
        opened.push(() -> Files.deleteIfExists(copy));
        try (OutputStream out = Files.newOutputStream(copy)) {
            bytes.transferTo(out);
        }
        return copy;
    }

    private static void drain(InputStream bytes) throws IOException {
        byte[] buffer = new byte[BUFFER];
        while (bytes.read(buffer) >= 0) {
            // The stream adds them to the checksum.
        }
    }

    private <T extends Closeable> T closedLater(T resource) {
        opened.push(resource);
        return resource;
    }

    /** Says why the file could not be opened or read. */
    public InputException unreadable(IOException cause) {
        String message;
        if (cause instanceof NoSuchFileException) {
            message = "There is no file " + path + ". " + hint();
        } else if (cause instanceof AccessDeniedException) {
            message = path + " may not be read. Check its permissions.";
        } else if (cause instanceof ZipException || cause instanceof EOFException) {
            message = name() + " is damaged or cut short, and cannot be unpacked. Copy or save it again.";
        } else {
            message = name() + " could not be read: " + cause.getMessage();
        }
        return new InputException(List.of(new Problem("file", message)));
    }

    private String hint() {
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

    /** Returns the SHA-256 of the file, once every row has been read. */
    public String checksum() {
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Returns one sum for several files from their own, which is that of a single file. */
    public static String checksum(List<String> each) {
        return each.size() == 1 ? each.get(0) : Sha256.of(String.join("", each).getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the SHA-256 of a file without parsing it. One that cannot be read has the sum of what could be. */
    public static String checksumOf(Path path) {
        TableFile file = new TableFile(path);
        try {
            file.sum(Files.isDirectory(path) ? ParquetFolder.parts(path) : List.of(path));
            return file.checksum();
        } catch (IOException toldWhenRead) {
            return file.checksum();
        }
    }

    @Override
    public void close() throws IOException {
        while (!opened.isEmpty()) {
            opened.pop().close();
        }
    }
}
