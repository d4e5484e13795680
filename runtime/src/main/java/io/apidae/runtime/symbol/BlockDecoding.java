package io.apidae.runtime.symbol;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.iterative.IterativeCode;
import java.util.Arrays;

/**
 * Decodes the block at a place in an orientation, and remembers the latest results. With several threads it decodes
 * the blocks that are due next as well. A result depends on its symbols alone, so that changes nothing but the time.
 */
final class BlockDecoding {
    private static final int SINGLES = 8;
    private static final int BATCH_SYMBOLS = 1 << 20;
    private static final long EVEN_BYTES = 0x00FF_00FF_00FF_00FFL;
    private static final long ONES = 0x0101_0101_0101_0101L;

    final class Result {
        final byte[] data = new byte[block.codewords() * block.code().dataBytes()];

        /** For each codeword, what its decoder returned. */
        final int[] corrected = new int[block.codewords()];

        boolean isAnySound;
        boolean endsInOnes;
        private long position = Long.MIN_VALUE;
        private int orientation;
    }

    private final class Worker {
        final IterativeCode.Decoder decoder =
                framesAreChecked ? block.code().newDecoder() : block.code().newWaryDecoder();
        final byte[] received = new byte[pattern.length + SymbolView.MARGIN];
        final byte[] symbols = new byte[pattern.length];
    }

    private final CodewordBlock block;
    private final SymbolView view;
    private final boolean framesAreChecked;
    private final byte[] pattern;
    private final @Nullable Worker[] workers;

    /** Those of one batch, and then those that were decoded singly. */
    private final Result[] results;

    private final Crew crew;
    private int singles;

    BlockDecoding(CodewordBlock block, SymbolView view, boolean framesAreChecked, int threads) {
        this.framesAreChecked = framesAreChecked;
        this.block = block;
        this.view = view;
        pattern = block.pattern();
        workers = new Worker[threads];
        results = new Result[(threads == 1 ? 0 : Math.max(4 * threads, BATCH_SYMBOLS / block.symbols())) + SINGLES];
        Arrays.setAll(results, i -> new Result());
        crew = new Crew(threads, (worker, number) -> decode(worker, results[number]));
    }

    /** The most blocks that are decoded together; 0 with one thread. */
    int batch() {
        return results.length - SINGLES;
    }

    @Nullable
    Result known(long position, int orientation) {
        for (Result result : results) {
            if (result.position == position && result.orientation == orientation) {
                return result;
            }
        }
        return null;
    }

    /** Returns a result that is valid until the next call. */
    Result decode(long position, int orientation) {
        Result result = known(position, orientation);
        if (result == null) {
            singles = (singles + 1) % SINGLES;
            result = results[batch() + singles];
            result.position = position;
            result.orientation = orientation;
            decode(0, result);
        }
        return result;
    }

    /** Decodes so many blocks, a period apart, on every thread. */
    void decodeAhead(long position, int orientation, int period, int count) {
        for (int i = 0; i < count; i++) {
            results[i].position = position + (long) i * period;
            results[i].orientation = orientation;
        }
        crew.run(count);
    }

    private void decode(int number, Result result) {
        Worker worker = workers[number];
        if (worker == null) {
            worker = new Worker();
            workers[number] = worker;
        }
        arrange(
                worker.received,
                view.read(result.position, block.symbols(), worker.received),
                result.orientation,
                worker.symbols);
        IterativeCode code = block.code();
        result.isAnySound = false;
        result.endsInOnes = worker.symbols[block.symbols() - 2] + worker.symbols[block.symbols() - 1] >= 0;
        for (int i = 0; i < block.codewords(); i++) {
            result.corrected[i] = worker.decoder.decode(
                    worker.symbols, block.markerSymbols() + i * code.symbols(), result.data, i * code.dataBytes());
            result.isAnySound |= result.corrected[i] != IterativeCode.FAILED;
        }
    }

    /** Puts symbols in the order and the sense in which they were encoded, eight at a time. */
    private void arrange(byte[] received, int from, int orientation, byte[] symbols) {
        int odd = from + SoftMarker.shift(orientation);
        long inverted =
                ((orientation & 2) == 0 ? 0 : ONES & EVEN_BYTES) | ((orientation & 1) == 0 ? 0 : ONES & ~EVEN_BYTES);
        for (int i = 0; i < symbols.length; i += Long.BYTES) {
            long eight = (PackedSymbols.load(received, from + i) & EVEN_BYTES)
                    | (PackedSymbols.load(received, odd + i) & ~EVEN_BYTES);
            long negated = PackedSymbols.load(pattern, i) ^ inverted;
            eight ^= negated * 0xFF;
            PackedSymbols.store(symbols, i, ((eight & ~PackedSymbols.SIGNS) + negated) ^ (eight & PackedSymbols.SIGNS));
        }
    }
}
