package org.curvecast.data.format;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.curvecast.api.TableCursor.CellType;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the rows of one series as bytes, seven bits of a number or a character in each. Text is kept as the length that
 * it shares with the cell above and the characters after that, so a time takes a few bytes. A typed time is kept as its distance from the one above, and a typed number as its eight bytes.
 */
@SuppressWarnings("EnumOrdinal") // The bytes never leave this process.
public final class PackedRows implements StoredRows {
    private static final byte[] NONE = new byte[0];

    /** The most bytes of a cell that is no text, with its type. */
    private static final int LONGEST_NUMBER = 11;

    private static final List<CellType> TYPES = List.of(CellType.values());

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final SpillFile file;
    private final String[] above;
    private final long[] timesAbove;
    private byte[] bytes = NONE;
    private int size;
    private long line;
    /** The position and the length, in turn, of each earlier stretch that went to the spill file. */
    private long[] spilled = new long[0];

    private int stretches;

    public PackedRows(int width, SpillFile file) {
        this.file = file;
        timesAbove = new long[width];
        above = new String[width];
        Arrays.fill(above, "");
    }

    /** Keeps some columns of a row, and whether it overflows its header. Returns by how much the memory held grew. */
    public int add(TableRow row, int[] columns, boolean overflows) {
        int before = bytes.length;
        reserve(LONGEST_NUMBER * (1 + columns.length));
        put(2 * (row.line() - line) + (overflows ? 1 : 0));
        line = row.line();
        for (int j = 0; j < columns.length; j++) {
            Object kind = columns[j] < row.width() ? row.kinds[columns[j]] : "";
            if (kind == null) {
                put(row.codes[columns[j]] << 1);
            } else if (kind instanceof String text) {
                putText(text, j);
            } else {
                putTyped((CellType) kind, row.codes[columns[j]], j);
            }
        }
        return bytes.length - before;
    }

    private void putTyped(CellType type, long code, int column) {
        put(2L * type.ordinal() + 1);
        if (type == CellType.NUMBER) {
            LONGS.set(bytes, size, code);
            size += Long.BYTES;
        } else {
            put(code - timesAbove[column]);
            timesAbove[column] = code;
        }
    }

    private void putText(String text, int column) {
        String last = above[column];
        int most = Math.min(text.length(), last.length());
        int shared = 0;
        while (shared < most && text.charAt(shared) == last.charAt(shared)) {
            shared++;
        }
        reserve(LONGEST_NUMBER * (1 + above.length) + 3 * (text.length() - shared));
        put(2L * (TYPES.size() + shared) + 1);
        put(text.length() - shared);
        for (int i = shared; i < text.length(); i++) {
            put(text.charAt(i));
        }
        above[column] = text;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length + bytes.length / 2 + 64));
        }
    }

    private void put(long number) {
        byte[] into = bytes;
        int at = size;
        long rest = number;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            into[at++] = (byte) (rest | 0x80);
        }
        into[at] = (byte) rest;
        size = at + 1;
    }

    /** Moves what is in memory to a file. */
    public void spill() {
        if (size > 0) {
            if (2 * stretches == spilled.length) {
                spilled = Arrays.copyOf(spilled, 4 * stretches + 2);
            }
            spilled[2 * stretches] = file.append(bytes, size);
            spilled[2 * stretches++ + 1] = size;
            bytes = NONE;
            size = 0;
        }
    }

    @Override
    public RowStream read() {
        return new Cursor();
    }

    /** One pass over the rows. */
    private final class Cursor implements RowStream {
        private final long[] times = new long[above.length];
        private final char[][] texts = new char[above.length][32];
        private final String[] cellsAbove = new String[above.length];
        private byte[] block = NONE;
        private int at;
        private int end;
        private int stretch;
        private long number;

        private Cursor() {
            Arrays.fill(cellsAbove, "");
        }

        @Override
        public @Nullable TableRow next() {
            if (at == end && !nextBlock()) {
                return null;
            }
            long head = take();
            number += head >> 1;
            int width = texts.length + (int) (head & 1);
            TableRow row = new TableRow(number, new Object[width], new long[width]);
            for (int j = 0; j < texts.length; j++) {
                long code = take();
                if ((code & 1) == 0) {
                    row.codes[j] = code >> 1;
                } else if (code >> 1 == CellType.NUMBER.ordinal()) {
                    row.kinds[j] = CellType.NUMBER;
                    row.codes[j] = (long) LONGS.get(block, at);
                    at += Long.BYTES;
                } else if (code >> 1 < TYPES.size()) {
                    row.kinds[j] = TYPES.get((int) code >> 1);
                    times[j] += take();
                    row.codes[j] = times[j];
                } else {
                    row.kinds[j] = text(j, (int) (code >> 1) - TYPES.size());
                }
            }
            if (width > texts.length) {
                row.kinds[texts.length] = "...";
            }
            return row;
        }

        private String text(int column, int shared) {
            int length = shared + (int) take();
            if (length > texts[column].length) {
                texts[column] = Arrays.copyOf(texts[column], 2 * length);
            }
            char[] text = texts[column];
            for (int i = shared; i < length; i++) {
                text[i] = (char) take();
            }
            if (length != shared || length != cellsAbove[column].length()) {
                cellsAbove[column] = String.valueOf(text, 0, length);
            }
            return cellsAbove[column];
        }

        private boolean nextBlock() {
            if (stretch > stretches) {
                return false;
            }
            boolean onDisk = stretch < stretches;
            end = onDisk ? (int) spilled[2 * stretch + 1] : size;
            block = onDisk ? file.read(spilled[2 * stretch], end) : bytes;
            at = 0;
            stretch++;
            return end > 0;
        }

        private long take() {
            byte part = block[at++];
            long value = part & 0x7f;
            for (int shift = 7; part < 0; shift += 7) {
                part = block[at++];
                value |= (long) (part & 0x7f) << shift;
            }
            return value;
        }
    }
}
