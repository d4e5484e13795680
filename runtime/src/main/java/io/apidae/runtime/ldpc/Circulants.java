package io.apidae.runtime.ldpc;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Arithmetic on circulant matrices over GF(2), each given by its first column, with a byte for each bit. */
final class Circulants {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

    private Circulants() {}

    /** Adds a block, rotated right by so many places, to another. */
    static void addRotated(byte[] sum, byte[] block, int places) {
        add(sum, places, block, 0, sum.length - places);
        add(sum, 0, block, sum.length - places, places);
    }

    /** Adds the product of two circulants, or of a circulant and a vector. */
    static void addProduct(byte[] sum, byte[] one, byte[] other) {
        for (int i = 0; i < one.length; i++) {
            if (one[i] != 0) {
                addRotated(sum, other, i);
            }
        }
    }

    /** Inverts a square matrix of circulants whose size is a power of two. Just those of odd weight have an inverse. */
    static byte[][][] invert(byte[][][] matrix) {
        int count = matrix.length;
        int size = matrix[0][0].length;
        byte[][][] rows = new byte[count][2 * count][size];
        for (int row = 0; row < count; row++) {
            System.arraycopy(matrix[row], 0, rows[row], 0, count);
            rows[row][count + row][0] = 1;
        }
        for (int column = 0; column < count; column++) {
            int found = column;
            while (!isOdd(rows[found][column])) {
                found++;
            }
            byte[] scale = inverse(rows[found][column]);
            byte[][] pivot =
                    Stream.of(rows[found]).map(each -> product(each, scale)).toArray(byte[][]::new);
            rows[found] = rows[column];
            for (int row = 0; row < count; row++) {
                byte[] factor = rows[row][column].clone();
                for (int i = 0; row != column && i < pivot.length; i++) {
                    addProduct(rows[row][i], factor, pivot[i]);
                }
            }
            rows[column] = pivot;
        }
        return Stream.of(rows)
                .map(row -> Arrays.copyOfRange(row, count, 2 * count))
                .toArray(byte[][][]::new);
    }

    /** Its power of the size is 1, so the power below that is its inverse. */
    private static byte[] inverse(byte[] odd) {
        byte[] result = odd;
        byte[] square = odd;
        for (int power = 2; power < odd.length; power *= 2) {
            square = product(square, square);
            result = product(square, result);
        }
        return result;
    }

    private static byte[] product(byte[] one, byte[] other) {
        byte[] product = new byte[one.length];
        addProduct(product, one, other);
        return product;
    }

    private static boolean isOdd(byte[] block) {
        return IntStream.range(0, block.length).map(i -> block[i]).sum() % 2 == 1;
    }

    private static void add(byte[] sum, int to, byte[] block, int from, int count) {
        int i = 0;
        for (; i < count - 7; i += 8) {
            LONGS.set(sum, to + i, (long) LONGS.get(sum, to + i) ^ (long) LONGS.get(block, from + i));
        }
        for (; i < count; i++) {
            sum[to + i] ^= block[from + i];
        }
    }
}
