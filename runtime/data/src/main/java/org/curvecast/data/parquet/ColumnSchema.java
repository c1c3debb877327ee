package org.curvecast.data.parquet;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.curvecast.api.TableCursor.CellType;

/** Says how one flat column is stored, and turns its stored values into cells. */
final class ColumnSchema {
    // The fields of SchemaElement.
    static final int TYPE = 1;
    static final int LENGTH = 2;
    static final int REPETITION = 3;
    static final int NAME = 4;
    static final int CHILDREN = 5;
    static final int CONVERTED = 6;
    static final int SCALE = 7;
    static final int LOGICAL = 10;

    static final int OPTIONAL = 1;

    // The fields of LogicalType.
    static final int AS_STRING = 1;
    static final int AS_DATE = 6;
    static final int AS_TIMESTAMP = 8;
    private static final int AS_DECIMAL = 5;
    private static final int AS_TIME = 7;
    private static final int AS_UUID = 14;
    private static final int AS_HALF_FLOAT = 15;

    // The values of ConvertedType, which older writers give alone.
    static final int OLD_STRING = 0;
    static final int OLD_DATE = 6;
    private static final int OLD_DECIMAL = 5;
    private static final int OLD_TIME_MILLIS = 7;
    private static final int OLD_TIME_MICROS = 8;
    private static final int OLD_TIMESTAMP_MILLIS = 9;
    private static final int OLD_TIMESTAMP_MICROS = 10;
    private static final int OLD_UNSIGNED_32 = 13;
    private static final int OLD_UNSIGNED_64 = 14;

    private static final long DAY = 86_400;
    private static final long JULIAN_1970 = 2_440_588;

    /** From here on, a double cannot be trusted with every digit of a whole number. */
    private static final long LONG_NUMBER = 1_000_000_000_000_000L;

    private final ThriftStruct element;
    private final PhysicalType physical;
    private final int converted;
    private final boolean decimal;
    private final int scale;
    private final CellType meaning;
    private final long perSecond;

    ColumnSchema(ThriftStruct element) {
        this.element = element;
        physical = PhysicalType.of(element.integer(TYPE));
        converted = element.integer(CONVERTED);
        ThriftStruct logical = element.struct(LOGICAL);
        decimal = converted == OLD_DECIMAL || logical.has(AS_DECIMAL);
        scale = Math.max(
                0, Math.max(element.integer(SCALE), logical.struct(AS_DECIMAL).integer(1)));
        meaning = meaning(logical, converted);
        ThriftStruct unit =
                logical.struct(logical.has(AS_TIME) ? AS_TIME : AS_TIMESTAMP).struct(2);
        boolean millis = unit.has(1) || converted == OLD_TIME_MILLIS || converted == OLD_TIMESTAMP_MILLIS;
        perSecond = unit.has(3) ? 1_000_000_000 : millis ? 1000 : 1_000_000;
    }

    private static CellType meaning(ThriftStruct logical, int converted) {
        if (logical.has(AS_TIMESTAMP)) {
            return logical.struct(AS_TIMESTAMP).flag(1) ? CellType.INSTANT : CellType.DATE_TIME;
        } else if (converted == OLD_TIMESTAMP_MILLIS || converted == OLD_TIMESTAMP_MICROS) {
            return CellType.INSTANT;
        } else if (logical.has(AS_TIME) || converted == OLD_TIME_MILLIS || converted == OLD_TIME_MICROS) {
            return CellType.TIME_OF_DAY;
        }
        return logical.has(AS_DATE) || converted == OLD_DATE ? CellType.DATE : CellType.NUMBER;
    }

    /** Returns whether an element of a schema is a single value of a type that can be read. */
    static boolean isReadable(ThriftStruct element) {
        return element.has(TYPE)
                && element.number(REPETITION) <= OPTIONAL
                && !element.struct(LOGICAL).has(AS_HALF_FLOAT);
    }

    String name() {
        return element.text(NAME);
    }

    PhysicalType physical() {
        return physical;
    }

    boolean isText() {
        return !decimal && (physical == PhysicalType.BYTES || physical == PhysicalType.FIXED_BYTES);
    }

    boolean isOptional() {
        return element.number(REPETITION) == OPTIONAL;
    }

    /** Returns whether this is the row number that pandas leaves in a frame that was filtered or sorted. */
    boolean isRowNumber() {
        return name().equals("__index_level_0__") && physical == PhysicalType.INT64 && meaning == CellType.NUMBER;
    }

    /** Returns the bytes of each value, or 0 if they differ. */
    int size() {
        return physical == PhysicalType.FIXED_BYTES ? element.integer(LENGTH) : physical.size();
    }

    /** Reads a value in the encoding PLAIN. */
    void readPlain(ByteBuffer in, PageCells cells, int at) {
        switch (physical) {
            case INT32 -> setInteger(in.getInt(), cells, at);
            case INT64 -> setInteger(in.getLong(), cells, at);
            case INT96 ->
                cells.set(at, CellType.INSTANT, Math.round(in.getLong() / 1e9) + (in.getInt() - JULIAN_1970) * DAY);
            case FLOAT -> cells.setNumber(at, in.getFloat());
            case DOUBLE -> cells.setNumber(at, in.getDouble());
            case BYTES -> setBytes(Varints.bytes(in, in.getInt()), cells, at);
            case FIXED_BYTES -> setBytes(Varints.bytes(in, size()), cells, at);
            case BOOLEAN -> throw new IllegalArgumentException("Flags are stored as bits");
        }
    }

    void setInteger(long stored, PageCells cells, int at) {
        long value = physical == PhysicalType.INT32 && converted != OLD_UNSIGNED_32
                ? (int) stored
                : physical == PhysicalType.INT32 ? stored & 0xFFFF_FFFFL : stored;
        if (meaning == CellType.DATE) {
            cells.set(at, meaning, value * DAY);
        } else if (meaning != CellType.NUMBER) {
            cells.set(at, meaning, Math.floorDiv(value + perSecond / 2, perSecond));
        } else if (decimal) {
            setDecimal(BigDecimal.valueOf(value, scale), cells, at);
        } else if (value < 0 && converted == OLD_UNSIGNED_64) {
            cells.setText(at, Long.toUnsignedString(value));
        } else if (value >= LONG_NUMBER || value <= -LONG_NUMBER) {
            cells.setText(at, Long.toString(value));
        } else {
            cells.setNumber(at, (double) value);
        }
    }

    void setBytes(byte[] bytes, PageCells cells, int at) {
        if (decimal) {
            setDecimal(new BigDecimal(new BigInteger(bytes), scale), cells, at);
        } else if (element.struct(LOGICAL).has(AS_UUID)) {
            ByteBuffer halves = ByteBuffer.wrap(bytes);
            cells.setText(at, new UUID(halves.getLong(), halves.getLong()).toString());
        } else {
            cells.setText(at, new String(bytes, StandardCharsets.UTF_8).strip());
        }
    }

    private static void setDecimal(BigDecimal value, PageCells cells, int at) {
        double number = value.doubleValue();
        if (Math.abs(number) < LONG_NUMBER) {
            cells.setNumber(at, number);
        } else {
            cells.setText(at, value.toPlainString());
        }
    }
}
