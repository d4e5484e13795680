package io.apidae.formats.parquet;

import io.apidae.runtime.ColumnVector;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.parquet.format.Statistics;

/** The least and the greatest value of a column, by which readers skip row groups. */
final class Bounds {
    private static final int LONGEST_TEXT = 64;

    private Bounds() {}

    static Statistics ofInts(int[] values, int count, boolean signed) {
        int flip = signed ? 0 : Integer.MIN_VALUE;
        int least = Integer.MAX_VALUE;
        int most = Integer.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            least = Math.min(least, values[i] ^ flip);
            most = Math.max(most, values[i] ^ flip);
        }
        return of(least ^ flip, most ^ flip, count == 0 ? 0 : Integer.BYTES);
    }

    static Statistics ofLongs(long[] values, int count, boolean signed) {
        long flip = signed ? 0 : Long.MIN_VALUE;
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            least = Math.min(least, values[i] ^ flip);
            most = Math.max(most, values[i] ^ flip);
        }
        return of(least ^ flip, most ^ flip, count == 0 ? 0 : Long.BYTES);
    }

    /** A column with a NaN gets none, since readers differ on where that belongs. A bound of zero takes in both zeros. */
    static Statistics ofReals(ColumnVector vector) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        boolean wide = vector.isWide();
        boolean ordered = vector.size() > 0;
        for (int i = 0; i < vector.size(); i++) {
            double value = wide ? Double.longBitsToDouble(vector.longs()[i]) : Float.intBitsToFloat(vector.ints()[i]);
            if (value < least) {
                least = value;
            }
            if (value > most) {
                most = value;
            }
            ordered &= !Double.isNaN(value);
        }
        least = least == 0 ? -0.0 : least;
        most = most == 0 ? 0.0 : most;
        return wide
                ? of(Double.doubleToLongBits(least), Double.doubleToLongBits(most), ordered ? Long.BYTES : 0)
                : of(
                        Float.floatToIntBits((float) least),
                        Float.floatToIntBits((float) most),
                        ordered ? Integer.BYTES : 0);
    }

    static Statistics ofTexts(List<byte[]> texts) {
        if (texts.isEmpty() || texts.stream().anyMatch(text -> text.length > LONGEST_TEXT)) {
            return new Statistics();
        }
        return new Statistics()
                .setMin_value(Collections.min(texts, Arrays::compareUnsigned))
                .setMax_value(Collections.max(texts, Arrays::compareUnsigned));
    }

    /** Returns bounds of so many bytes each, or none for 0. */
    static Statistics of(long least, long most, int bytes) {
        return bytes == 0
                ? new Statistics()
                : new Statistics().setMin_value(plain(least, bytes)).setMax_value(plain(most, bytes));
    }

    private static byte[] plain(long value, int bytes) {
        return Arrays.copyOf(
                ByteBuffer.allocate(Long.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putLong(value)
                        .array(),
                bytes);
    }
}
