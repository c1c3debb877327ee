package org.curvecast.data.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.curvecast.data.format.FormatRequest;
import org.curvecast.data.format.SeekableRows;
import org.curvecast.data.format.TableBody;
import org.curvecast.data.format.TableFile;
import org.curvecast.data.format.TableRow;
import org.curvecast.data.keys.ReadLog;
import org.curvecast.data.text.CellFormat;
import org.curvecast.data.text.NameLookup;
import org.jspecify.annotations.Nullable;

/** Gives the rows of a file, or of several with the same columns, one after the other. */
public final class FileRows implements RowSource, AutoCloseable {
    private final Iterator<Path> waiting;
    private final Options keys;
    private final ReadLog log;
    private final LineLocator locator;
    private final List<String> header;
    private final long headerLine;
    private final String firstName;
    private final List<String> checksums = new ArrayList<>();
    private TableFile file;
    private TableBody body;
    private List<Integer> naming = List.of();
    /** Where this file has each column of the first; empty if in the same place. */
    private int[] order = {};

    private long offset;
    private long last;

    private FileRows(TableFile first, Iterator<Path> waiting, Options keys, ReadLog log) throws IOException {
        this.waiting = waiting;
        this.keys = keys;
        this.log = log;
        file = first;
        firstName = first.name();
        locator = new LineLocator(firstName);
        body = first.open(new FormatRequest(firstName, keys, log::settle, log::note));
        header = body.header().stream().map(CellFormat::unescape).toList();
        headerLine = body.headerLine();
        last = headerLine;
    }

    /** Opens files, hands their rows to a reader, and closes them. A failure to read them is told as bad input. */
    public static <T> T read(List<Path> files, Options keys, ReadLog log, Function<FileRows, T> reader) {
        Iterator<Path> waiting = files.iterator();
        TableFile first = new TableFile(waiting.next());
        try (first;
                FileRows rows = new FileRows(first, waiting, keys, log)) {
            return reader.apply(rows);
        } catch (IOException failure) {
            throw first.unreadable(failure);
        } catch (UncheckedIOException failure) {
            throw first.unreadable(Objects.requireNonNull(failure.getCause()));
        }
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public long headerLine() {
        return headerLine;
    }

    @Override
    public LineLocator locator() {
        return locator;
    }

    @Override
    public void namedBy(List<Integer> columns) {
        naming = columns;
        if (!columns.isEmpty()) {
            body.namedBy(
                    order.length == 0
                            ? columns
                            : columns.stream().map(j -> order[j]).toList());
        }
    }

    @Override
    public @Nullable TableRow next() {
        try {
            TableRow line;
            while ((line = body.next()) == null && waiting.hasNext()) {
                openNext();
            }
            if (line == null) {
                return null;
            }
            last = offset + line.line();
            return offset == 0 && order.length == 0 ? line : line.select(last, order, order.length);
        } catch (IOException failure) {
            throw file.unreadable(failure);
        } catch (UncheckedIOException failure) {
            throw file.unreadable(Objects.requireNonNull(failure.getCause()));
        }
    }

    private void openNext() throws IOException {
        checksums.add(file.checksum());
        file.close();
        file = new TableFile(waiting.next());
        String name = file.name();
        body = file.open(new FormatRequest(
                name, keys, (key, guess) -> {}, note -> log.note(name + ": " + note.gist(), note.rest())));
        offset = last++;
        locator.add(offset, name);
        List<String> own = body.header().stream().map(CellFormat::unescape).toList();
        List<String> folded = own.stream().map(NameLookup::fold).toList();
        order = own.equals(header)
                ? new int[0]
                : header.stream()
                        .map(NameLookup::fold)
                        .mapToInt(folded::indexOf)
                        .toArray();
        if (own.size() != header.size()
                || IntStream.of(order).filter(j -> j >= 0).distinct().count() < order.length) {
            throw new InputException(name + ":" + body.headerLine() + ": The columns are "
                    + CellFormat.quote(String.join(", ", own)) + ", but " + firstName + " has "
                    + CellFormat.quote(String.join(", ", header))
                    + ". Give the files the same columns, or a pattern that leaves this one out.");
        }
        namedBy(naming);
    }

    @Override
    public Optional<SeekableRows> seekable() {
        return checksums.isEmpty() && !waiting.hasNext() ? body.seekable() : Optional.empty();
    }

    @Override
    public Optional<String> checksum() {
        checksums.add(file.checksum());
        return Optional.of(TableFile.checksum(checksums));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
