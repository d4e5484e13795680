package io.apidae.runtime.coding;

import java.util.Objects;

/**
 * The interleaved Reed-Solomon codes (255,223) and (255,239) of CCSDS 131.0-B, section 4. A block is its data followed
 * by its parity, without the virtual fill. An instance allocates nothing as it works, and serves one thread.
 */
public final class ReedSolomon {
    /** What {@link #decode} returns for a block with more errors than the code can mend. */
    public static final int UNCORRECTABLE = -1;

    private final CodeTables tables;
    private final ErrorCorrector corrector;
    private final int dataSymbols;
    private final int interleave;
    private final long[] register = new long[CodeTables.ROW];

    // On a noisy link the screen would only add to the work.
    private boolean lastWasDamaged;

    private ReedSolomon(int data, int interleave, int virtualFill, boolean dualBasis) {
        if (data != 223 && data != 239) {
            throw new IllegalArgumentException("Reed-Solomon data size is " + data + ", but must be 223 or 239");
        }
        if (interleave < 1 || interleave > 8) {
            throw new IllegalArgumentException("Reed-Solomon interleave is " + interleave + ", but must be 1 to 8");
        }
        if (virtualFill < 0 || virtualFill >= data) {
            throw new IllegalArgumentException(
                    "Reed-Solomon virtual fill is " + virtualFill + ", but must be 0 to " + (data - 1));
        }
        this.interleave = interleave;
        dataSymbols = data - virtualFill;
        tables = CodeTables.of(Galois.ORDER - data, dualBasis);
        corrector = new ErrorCorrector(tables);
    }

    /** The code as the standard has it: 223 or 239 data symbols, depth 1 to 8, and virtual fill per codeword. */
    public static ReedSolomon dualBasis(int data, int interleave, int virtualFill) {
        return new ReedSolomon(data, interleave, virtualFill, true);
    }

    /** The same code with its symbols in the conventional basis. */
    public static ReedSolomon conventionalBasis(int data, int interleave, int virtualFill) {
        return new ReedSolomon(data, interleave, virtualFill, false);
    }

    /** Returns the bytes of data in a block. */
    public int dataSize() {
        return dataSymbols * interleave;
    }

    /** Returns the bytes of data and parity in a block. */
    public int blockSize() {
        return (dataSymbols + tables.paritySymbols) * interleave;
    }

    /** Writes a block's parity after its data. */
    public void encode(byte[] block, int offset) {
        Objects.checkFromIndexSize(offset, blockSize(), block.length);
        for (int first = offset; first < offset + interleave; first++) {
            computeParity(block, first);
            for (int i = 0; i < tables.paritySymbols; i++) {
                block[first + (dataSymbols + i) * interleave] = (byte) CodeTables.symbol(register, i);
            }
        }
    }

    /**
     * Corrects a block in place and returns the number of symbols changed, or {@link #UNCORRECTABLE}, in which case
     * some of its codewords may have been corrected.
     */
    public int decode(byte[] block, int offset) {
        Objects.checkFromIndexSize(offset, blockSize(), block.length);
        int corrected = 0;
        for (int first = offset; first < offset + interleave; first++) {
            lastWasDamaged = (lastWasDamaged || !passesScreen(block, first)) && computeRemainder(block, first);
            if (lastWasDamaged) {
                int errors = corrector.correct(register, block, first, interleave, dataSymbols + tables.paritySymbols);
                if (errors == UNCORRECTABLE) {
                    return UNCORRECTABLE;
                }
                corrected += errors;
            }
        }
        return corrected;
    }

    /**
     * Checks a codeword at eight of the code's roots, for a quarter of the work. Up to eight errors never pass, and more
     * do with a chance of 2^-64, which is far below the code's own chance of a false correction.
     */
    private boolean passesScreen(byte[] block, int first) {
        long[] table = CodeTables.SCREENS;
        int start = (tables.quarter & 3) * 8 * 256;
        int symbols = dataSymbols + tables.paritySymbols;
        int step = interleave;
        // Eight symbols wait in the register, which is zero at the end if the whole is a multiple.
        long rest = gather(block, first, symbols & 7);
        int at = first + (symbols & 7) * step;
        for (int left = symbols >>> 3; left > 0; left--, at += 8 * step) {
            rest = gather8(block, at, step)
                    ^ table[start + ((int) rest & 0xFF)]
                    ^ table[start + 256 + ((int) (rest >>> 8) & 0xFF)]
                    ^ table[start + 512 + ((int) (rest >>> 16) & 0xFF)]
                    ^ table[start + 768 + ((int) (rest >>> 24) & 0xFF)]
                    ^ table[start + 1024 + ((int) (rest >>> 32) & 0xFF)]
                    ^ table[start + 1280 + ((int) (rest >>> 40) & 0xFF)]
                    ^ table[start + 1536 + ((int) (rest >>> 48) & 0xFF)]
                    ^ table[start + 1792 + (int) (rest >>> 56)];
        }
        return rest == 0;
    }

    /** The remainder is the parity computed plus the parity received. Returns whether it shows an error. */
    private boolean computeRemainder(byte[] block, int first) {
        computeParity(block, first);
        long any = 0;
        for (int word = 0; word < tables.paritySymbols / 8; word++) {
            register[word] ^= gather8(block, first + (dataSymbols + 8 * word) * interleave, interleave);
            any |= register[word];
        }
        return any != 0;
    }

    /**
     * Divides by the generator as a CRC is sliced by 8: the register is four longs, so a step of eight symbols shifts
     * it by a whole long and adds eight table rows that do not depend on each other.
     */
    private void computeParity(byte[] block, int first) {
        long[] table = CodeTables.PARITIES;
        int start = (tables.quarter & 3) * CodeTables.QUARTER_SIZE;
        long r0 = 0;
        long r1 = 0;
        long r2 = 0;
        long r3 = 0;
        // The odd symbols go first, where the zeros that pad them to eight change nothing.
        int odd = dataSymbols & 7;
        long symbols = gather(block, first, odd);
        int at = first + odd * interleave;
        for (int steps = dataSymbols >>> 3; steps >= 0; steps--) {
            long feedback = r0 ^ symbols;
            r0 = r1;
            r1 = r2;
            r2 = r3;
            r3 = 0;
            // Written out, which is a third faster than the loop that the JIT unrolls.
            int row = row(start, feedback, 0);
            r0 ^= table[row];
            r1 ^= table[row + 1];
            r2 ^= table[row + 2];
            r3 ^= table[row + 3];
            row = row(start, feedback, 1);
            r0 ^= table[row];
            r1 ^= table[row + 1];
            r2 ^= table[row + 2];
            r3 ^= table[row + 3];
            row = row(start, feedback, 2);
            r0 ^= table[row];
            r1 ^= table[row + 1];
            r2 ^= table[row + 2];
            r3 ^= table[row + 3];
            row = row(start, feedback, 3);
            r0 ^= table[row];
            r1 ^= table[row + 1];
            r2 ^= table[row + 2];
            r3 ^= table[row + 3];
            row = row(start, feedback, 4);
            r0 ^= table[row];
            r1 ^= table[row + 1];
            r2 ^= table[row + 2];
            r3 ^= table[row + 3];
            row = row(start, feedback, 5);
            r0 ^= table[row];
            r1 ^= table[row + 1];
            r2 ^= table[row + 2];
            r3 ^= table[row + 3];
            row = row(start, feedback, 6);
            r0 ^= table[row];
            r1 ^= table[row + 1];
            r2 ^= table[row + 2];
            r3 ^= table[row + 3];
            row = row(start, feedback, 7);
            r0 ^= table[row];
            r1 ^= table[row + 1];
            r2 ^= table[row + 2];
            r3 ^= table[row + 3];
            // After the last step this reads parity, which is within the block and goes unused.
            symbols = gather8(block, at, interleave);
            at += 8 * interleave;
        }
        register[0] = r0;
        register[1] = r1;
        register[2] = r2;
        register[3] = r3;
    }

    private static int row(int start, long feedback, int zeros) {
        return zeros * 256 * CodeTables.ROW + ((int) (feedback >>> (8 * zeros)) & 0xFF) * CodeTables.ROW + start;
    }

    private long gather(byte[] block, int at, int count) {
        long symbols = 0;
        for (int i = 0; i < count; i++) {
            symbols = (symbols << 8) | (block[at + i * interleave] & 0xFF);
        }
        return symbols;
    }

    private static long gather8(byte[] block, int at, int step) {
        return (long) gather4(block, at, step) << 32 | (gather4(block, at + 4 * step, step) & 0xFFFF_FFFFL);
    }

    private static int gather4(byte[] block, int at, int step) {
        return block[at] << 24
                | (block[at + step] & 0xFF) << 16
                | (block[at + 2 * step] & 0xFF) << 8
                | (block[at + 3 * step] & 0xFF);
    }
}
