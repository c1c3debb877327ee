package org.curvecast.data.parquet;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Opens one Parquet file, and reads from its footer which columns and row groups it has. */
final class ParquetPart implements Closeable {
    static final String MAGIC = "PAR1";

    private static final int TAIL = 8;
    private static final Pattern ZONE =
            Pattern.compile("\\x00\\x00\\x00([A-Z]\\w+(?:/[\\w+-]+){1,2}|[+-]\\d\\d:\\d\\d)\\x00");

    private final FileChannel channel;
    private final Path path;
    private final FileTime written;
    private final long size;
    private final Map<Integer, ColumnSchema> columnsByChunk = new LinkedHashMap<>();
    private final List<String> skipped = new ArrayList<>();
    private ThriftStruct footer = new ThriftStruct();

    /** Opens a file that must still have the time of change that it had when its table was opened. */
    ParquetPart(Path path, FileTime written) throws IOException {
        this.path = path;
        this.written = written;
        size = Files.size(path);
        channel = FileChannel.open(path);
    }

    /** Pages are read long after the footer, so a file that is written anew meanwhile would give rows of both. */
    void checkUnchanged() throws IOException {
        if (!Files.getLastModifiedTime(path).equals(written)) {
            throw new IOException("It was changed while it was being read. Run again once it is written.");
        }
    }

    /** Reads the footer, which everything else needs. */
    void readFooter() throws IOException {
        ByteBuffer tail = read(size - TAIL, TAIL);
        int length = tail.getInt();
        if (!StandardCharsets.US_ASCII.decode(tail).toString().equals(MAGIC)) {
            throw new EOFException();
        }
        footer = ThriftStruct.read(read(size - TAIL - length, length));
        List<ThriftStruct> schema = footer.structs(2);
        int chunk = 0;
        for (int at = 1; at < schema.size(); ) {
            ThriftStruct element = schema.get(at);
            if (!ColumnSchema.isReadable(element)) {
                skipped.add(element.text(ColumnSchema.NAME));
            } else if (!new ColumnSchema(element).isRowNumber()) {
                columnsByChunk.put(chunk, new ColumnSchema(element));
            }
            // The schema is a tree in depth-first order, and each of its leaves has a chunk.
            for (int open = 1; open > 0; open--) {
                int children = schema.get(at++).integer(ColumnSchema.CHILDREN);
                open += Math.max(0, children);
                chunk += children > 0 ? 0 : 1;
            }
        }
    }

    List<String> columns() {
        return columnsByChunk.values().stream().map(ColumnSchema::name).toList();
    }

    /** Returns the columns that are stored as texts. */
    List<String> textColumns() {
        return columnsByChunk.values().stream()
                .filter(ColumnSchema::isText)
                .map(ColumnSchema::name)
                .toList();
    }

    /** Returns the columns of lists, maps, structures and other types that cannot be read. */
    List<String> skipped() {
        return skipped;
    }

    String writer() {
        return footer.text(6);
    }

    List<ThriftStruct> rowGroups() {
        return footer.structs(4);
    }

    List<ColumnChunkReader> open(ThriftStruct rowGroup, long firstRow) {
        List<ThriftStruct> chunks = rowGroup.structs(1);
        return columnsByChunk.entrySet().stream()
                .map(column -> new ColumnChunkReader(
                        this, column.getValue(), chunks.get(column.getKey()).struct(3), firstRow))
                .toList();
    }

    /**
     * Returns the zone of the instants. Parquet has none, but pandas and Polars keep it as a text in a copy of their
     * Arrow schema. Where that names none or several, it is UTC.
     */
    ZoneId zone() {
        List<String> zones = footer.structs(5).stream()
                .filter(pair -> pair.text(1).equals("ARROW:schema"))
                .map(pair -> new String(Base64.getMimeDecoder().decode(pair.text(2)), StandardCharsets.ISO_8859_1))
                .flatMap(schema -> ZONE.matcher(schema).results().map(match -> match.group(1)))
                .filter(name -> !columns().contains(name))
                .filter(name ->
                        !name.contains("/") || ZoneId.getAvailableZoneIds().contains(name))
                .distinct()
                .toList();
        return zones.size() == 1 ? ZoneId.of(zones.get(0)) : ZoneOffset.UTC;
    }

    ByteBuffer read(long position, long length) throws IOException {
        if (position < 0 || length < 0 || position + length > size) {
            throw new EOFException();
        }
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(length)).order(ByteOrder.LITTLE_ENDIAN);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, position + bytes.position()) < 0) {
                throw new EOFException();
            }
        }
        return bytes.flip();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
