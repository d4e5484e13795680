package io.apidae.spark.rows;

import io.apidae.runtime.Column;
import io.apidae.runtime.ColumnVector;
import io.apidae.runtime.time.UtcTime;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.stream.Stream;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarArray;
import org.apache.spark.sql.vectorized.ColumnarMap;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Shows Spark one of a batch's vectors where it lies. That holds only the values that are present, so rows may need mapping to them. */
final class BatchVector extends org.apache.spark.sql.vectorized.ColumnVector {
    private static final int NULL = -1;

    private final ColumnVector vector;
    private final BatchVector[] children;
    private final boolean isWide;
    private final boolean isTime;
    private final boolean hasNanos;
    private final long mask;
    private final IdentityHashMap<String, UTF8String> labels = new IdentityHashMap<>(1);
    private int[] ints = {};
    private long[] longs = {};
    private int[] values = {};
    private int nulls;

    /** Lists that are all of one length lie in the same places in every batch, so Spark's views of them are kept. */
    private ColumnarArray[] views = {};

    private boolean isRegular;

    BatchVector(DataType type, ColumnVector vector) {
        super(type);
        this.vector = vector;
        isWide = vector.isWide();
        isTime = vector.column().kind() == Column.Kind.TIME;
        hasNanos = type.equals(DataTypes.LongType);
        mask = vector.column().kind() == Column.Kind.SIGNED ? -1 : 0xFFFF_FFFFL;
        if (type instanceof ArrayType array) {
            children = new BatchVector[] {
                new BatchVector(array.elementType(), vector.children().get(0))
            };
        } else {
            children = type instanceof StructType struct
                    ? Stream.of(struct.fields())
                            .map(field -> new BatchVector(field.dataType(), child(vector, field.name())))
                            .toArray(BatchVector[]::new)
                    : new BatchVector[0];
        }
    }

    static ColumnVector child(ColumnVector struct, String name) {
        return struct.children().stream()
                .filter(each -> each.column().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns a time in Spark's unit, or {@link Long#MIN_VALUE} if it is null there. */
    static long ticks(long second, int nano, boolean inNanos) {
        if (inNanos) {
            return new UtcTime().setEpochSecond(second, nano, false).epochNanos();
        }
        return second == Long.MIN_VALUE ? second : second * 1_000_000 + nano / 1000;
    }

    /** Catches up with a batch that has been filled. Spark gives a struct's fields the rows of the struct, null ones too. */
    void update(int rows, @Nullable BatchVector parent) {
        ints = vector.ints();
        longs = vector.longs();
        nulls = 0;
        boolean isParentDense = parent == null || parent.nulls == 0;
        boolean lacksTimes = isTime && !convertTimes();
        if (!isParentDense || vector.absences() > 0 || lacksTimes) {
            map(rows, isParentDense ? null : parent);
        }
        if (type instanceof ArrayType) {
            extendViews();
        }
        for (BatchVector child : children) {
            if (type instanceof ArrayType) {
                child.update(vector.start(vector.size()), null);
            } else {
                child.update(rows, this);
            }
        }
    }

    /** The batch is cleared before it is next filled, so its seconds may become what Spark reads. Returns whether all could. */
    private boolean convertTimes() {
        boolean all = true;
        for (int value = 0; value < vector.size(); value++) {
            long ticks = ticks(longs[value], vector.nano(value), hasNanos);
            longs[value] = ticks;
            all &= ticks != Long.MIN_VALUE;
        }
        return all;
    }

    private void extendViews() {
        int length = vector.column().size();
        isRegular = length != Column.VARIABLE && vector.start(vector.size()) == vector.size() * length;
        int made = views.length;
        if (isRegular && made < vector.size()) {
            views = Arrays.copyOf(views, vector.size());
            for (int value = made; value < views.length; value++) {
                views[value] = new ColumnarArray(children[0], value * length, length);
            }
        }
    }

    private void map(int rows, @Nullable BatchVector parent) {
        values = values.length < rows ? new int[rows + rows / 2] : values;
        int value = 0;
        int absences = 0;
        for (int row = 0; row < rows; row++) {
            int found = NULL;
            if (parent == null || parent.values[row] != NULL) {
                if (vector.absence(absences) == value + absences) {
                    absences++;
                } else {
                    found = value++;
                }
            }
            found = isTime && found != NULL && longs[found] == Long.MIN_VALUE ? NULL : found;
            values[row] = found;
            nulls += found >>> 31;
        }
    }

    private int at(int row) {
        return nulls == 0 ? row : values[row];
    }

    @Override
    public boolean hasNull() {
        return nulls > 0;
    }

    @Override
    public int numNulls() {
        return nulls;
    }

    @Override
    public boolean isNullAt(int row) {
        return nulls > 0 && values[row] == NULL;
    }

    @Override
    public boolean getBoolean(int row) {
        return getInt(row) != 0;
    }

    @Override
    public byte getByte(int row) {
        return (byte) getInt(row);
    }

    @Override
    public short getShort(int row) {
        return (short) getInt(row);
    }

    @Override
    public int getInt(int row) {
        return nulls == 0 ? ints[row] : values[row] == NULL ? 0 : ints[values[row]];
    }

    @Override
    public long getLong(int row) {
        return isNullAt(row) ? 0 : isWide || isTime ? longs[at(row)] : ints[at(row)] & mask;
    }

    @Override
    public float getFloat(int row) {
        return Float.intBitsToFloat(getInt(row));
    }

    @Override
    public double getDouble(int row) {
        return Double.longBitsToDouble(getLong(row));
    }

    @Override
    public @Nullable Decimal getDecimal(int row, int precision, int scale) {
        long bits = getLong(row);
        return isNullAt(row)
                ? null
                : bits >= 0
                        ? Decimal.apply(bits, precision, scale)
                        : Decimal.apply(new BigDecimal(Long.toUnsignedString(bits)), precision, scale);
    }

    @Override
    public @Nullable UTF8String getUTF8String(int row) {
        int value = at(row);
        if (isNullAt(row)) {
            return null;
        } else if (vector.column().kind() == Column.Kind.TEXT) {
            return UTF8String.fromBytes(vector.bytes(), vector.start(value), ints[value] - vector.start(value));
        }
        String label = vector.label(value);
        return label == null
                ? UTF8String.fromString(vector.labelOrNumber(value))
                : labels.computeIfAbsent(label, UTF8String::fromString);
    }

    @Override
    public byte @Nullable [] getBinary(int row) {
        return isNullAt(row) ? null : Arrays.copyOfRange(vector.bytes(), vector.start(at(row)), ints[at(row)]);
    }

    @Override
    public @Nullable ColumnarArray getArray(int row) {
        int value = at(row);
        if (value == NULL) {
            return null;
        }
        return isRegular
                ? views[value]
                : new ColumnarArray(children[0], vector.start(value), ints[value] - vector.start(value));
    }

    @Override
    public ColumnarMap getMap(int row) {
        throw new UnsupportedOperationException("no column is a map");
    }

    @Override
    public BatchVector getChild(int ordinal) {
        return children[ordinal];
    }

    @Override
    public void close() {}
}
