package io.apidae.runtime.ldpc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The (8160, 7136) code for near-Earth links (CCSDS 131.0-B, 7.3). */
public final class C2 extends LdpcCode {
    private static final int SIZE = 511;
    private static final int DATA_COLUMNS = 14;

    /** For each row of circulants, the two shifts in each column. */
    private static final int[][] SHIFTS = {
        {
            0, 176, 12, 239, 0, 352, 24, 431, 0, 392, 151, 409, 0, 351, 9, 359, 0, 307, 53, 329, 0, 207, 18, 281, 0,
            399, 202, 457, 0, 247, 36, 261
        },
        {
            99, 471, 130, 473, 198, 435, 260, 478, 215, 420, 282, 481, 48, 396, 193, 445, 273, 430, 302, 451, 96, 379,
            191, 386, 244, 467, 364, 470, 51, 382, 192, 414
        }
    };

    public C2() {
        super(
                new ParityChecks(
                        SIZE, DATA_COLUMNS + 2, Stream.of(SHIFTS).map(C2::layer).toList()),
                18,
                7136,
                8158,
                3.8);
    }

    private static ParityChecks.Layer layer(int[] shifts) {
        return new ParityChecks.Layer(IntStream.range(0, shifts.length)
                .mapToObj(i -> new int[] {i / 2, shifts[i]})
                .toList());
    }

    @Override
    public int symbols() {
        return sentBits + 2;
    }

    @Override
    public String marker() {
        return "1ACFFC1D";
    }

    /** Each circulant has two ones in a row, so any column of them may be inverted. */
    @Override
    public boolean hidesInversion() {
        return true;
    }

    @Override
    Consumer<byte[][]> newParity() {
        byte[][][] generator = generator();
        return word -> {
            for (int column = 0; column < DATA_COLUMNS; column++) {
                Circulants.addProduct(word[DATA_COLUMNS], word[column], generator[column][0]);
                Circulants.addProduct(word[DATA_COLUMNS + 1], word[column], generator[column][1]);
            }
        };
    }

    /** Solves for the parity of each column's first bit. Of the four answers, the standard's has blocks that end in 0. */
    private byte[][][] generator() {
        List<BitSet> equations = new ArrayList<>();
        for (int check = 0; check < 2 * SIZE; check++) {
            BitSet equation = new BitSet();
            int[] shifts = SHIFTS[check / SIZE];
            for (int edge = 0; edge < shifts.length; edge++) {
                int bit = (check + shifts[edge]) % SIZE;
                int column = edge / 2;
                if (column >= DATA_COLUMNS ? bit < SIZE - 1 : bit == 0) {
                    equation.flip(column >= DATA_COLUMNS ? (column - DATA_COLUMNS) * SIZE + bit : 2 * SIZE + column);
                }
            }
            equations.add(equation);
        }
        for (BitSet pivot : equations) {
            int unknown = pivot.nextSetBit(0);
            equations.stream()
                    .filter(other -> unknown >= 0 && !other.equals(pivot) && other.get(unknown))
                    .forEach(other -> other.xor(pivot));
        }
        byte[][][] generator = new byte[DATA_COLUMNS][2][SIZE];
        for (BitSet solved : equations) {
            int unknown = solved.nextSetBit(0);
            solved.stream().skip(1).forEach(known -> generator[known - 2 * SIZE][unknown / SIZE][unknown % SIZE] = 1);
        }
        return generator;
    }
}
