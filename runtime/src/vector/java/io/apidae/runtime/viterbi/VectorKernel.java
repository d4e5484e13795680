package io.apidae.runtime.viterbi;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * As many lanes as the processor's vectors have. This class is loaded by name.
 *
 * <p>No vector is passed to or from a method of ours, since one that the JIT did not inline would put it on the heap.
 * Only calls that are the same on every JDK from 17 on are used.
 */
public final class VectorKernel extends Kernel {
    private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    // The bits of a code, which is the pair of symbols that a branch sends.
    private static final int G1 = 2;
    private static final int G2 = 1;
    private static final int CODES = 4;

    /** Two bits for each butterfly: the code of its branch from the even state on a 0. */
    private static final long BUTTERFLY_CODES = butterflyCodes();

    // Places in the working array, past its skew.
    private static final int SCRATCH = STATES * LANES;

    /** For each step of a group and each code, the branch's cost. That of the opposite code is its negative. */
    private static final int COSTS = 2 * SCRATCH;

    private static final int BASE = COSTS + GROUP * CODES * LANES;

    /** An array lies on any eight bytes of a cache line. */
    private static final int SKEWS = 8;

    private static final int SKEW_STEP = 4;
    private static final int BATCHES_BETWEEN_TRIALS = 1024;

    private final short[] work = new short[BASE + LANES + SKEWS * SKEW_STEP];
    private int batches;
    private int bestSkew;
    private long bestNanos;

    public VectorKernel() {
        super(LANES);
    }

    /**
     * A vector that straddles two cache lines is stored at half the speed, and Java does not tell where an array lies. So each skew is timed now and then, since the collector may move it. All give the same bits.
     */
    @Override
    void forward(int groups) {
        int trial = batches++ & (BATCHES_BETWEEN_TRIALS - 1);
        int skew = trial < 2 * SKEWS ? trial % SKEWS * SKEW_STEP : bestSkew;
        long start = System.nanoTime();
        for (int i = 0; i < SCRATCH; i++) {
            work[skew + i] = (short) ((i / LANES) & TAG_MASK);
        }
        for (int group = 0; group < groups; group++) {
            findCosts(skew, group);
            firstTwoSteps(skew);
            findBase(skew);
            lastTwoSteps(skew, group);
        }
        long nanos = (System.nanoTime() - start) / groups;
        if (trial == 0 || (trial < 2 * SKEWS && nanos < bestNanos)) {
            bestNanos = nanos;
            bestSkew = skew;
        }
    }

    /** A symbol costs half its value as a 0 and minus half as a 1, which puts the same half into every path's tag. */
    private void findCosts(int skew, int group) {
        for (int step = 0; step < GROUP; step++) {
            ShortVector both = ShortVector.fromArray(SPECIES, pairs, (group * GROUP + step) * LANES);
            ShortVector g1 = both.lanewise(VectorOperators.LSHL, 8).lanewise(VectorOperators.ASHR, 9 - TAG_BITS);
            ShortVector g2 = both.and((short) 0xFF00).lanewise(VectorOperators.ASHR, 9 - TAG_BITS);
            int at = skew + COSTS + step * CODES * LANES;
            g1.add(g2).intoArray(work, at);
            g1.sub(g2).intoArray(work, at + G2 * LANES);
            g2.sub(g1).intoArray(work, at + G1 * LANES);
            g1.add(g2).neg().intoArray(work, at + (G1 | G2) * LANES);
        }
    }

    /** Four neighbouring states lead to the same four states two steps on, so what lies between stays in registers. */
    private void firstTwoSteps(int skew) {
        short[] all = work;
        for (int quad = 0; quad < ROWS; quad++) {
            ShortVector a = ShortVector.fromArray(SPECIES, all, skew + COSTS + code(2 * quad) * LANES);
            ShortVector b = ShortVector.fromArray(SPECIES, all, skew + COSTS + (code(2 * quad) ^ G2) * LANES);
            int from = skew + 4 * quad * LANES;
            ShortVector m0 = ShortVector.fromArray(SPECIES, all, from);
            ShortVector m1 = ShortVector.fromArray(SPECIES, all, from + LANES);
            ShortVector m2 = ShortVector.fromArray(SPECIES, all, from + 2 * LANES);
            ShortVector m3 = ShortVector.fromArray(SPECIES, all, from + 3 * LANES);
            ShortVector lowEven = m0.add(a).min(m1.sub(a));
            ShortVector highEven = m0.sub(a).min(m1.add(a));
            ShortVector lowOdd = m2.add(b).min(m3.sub(b));
            ShortVector highOdd = m2.sub(b).min(m3.add(b));
            ShortVector c = ShortVector.fromArray(SPECIES, all, skew + COSTS + (CODES + code(quad)) * LANES);
            ShortVector d = ShortVector.fromArray(SPECIES, all, skew + COSTS + (CODES + (code(quad) ^ G1)) * LANES);
            int to = skew + SCRATCH + quad * LANES;
            lowEven.add(c).min(lowOdd.sub(c)).intoArray(all, to);
            highEven.add(d).min(highOdd.sub(d)).intoArray(all, to + 16 * LANES);
            lowEven.sub(c).min(lowOdd.add(c)).intoArray(all, to + 32 * LANES);
            highEven.sub(d).min(highOdd.add(d)).intoArray(all, to + 48 * LANES);
        }
    }

    /** Finds what to take from every metric at the end of the group: the cost that state 0 will have, and the halves. */
    private void findBase(int skew) {
        ShortVector a = ShortVector.fromArray(SPECIES, work, skew + COSTS + 2 * CODES * LANES);
        ShortVector b = ShortVector.fromArray(SPECIES, work, skew + COSTS + (2 * CODES + G2) * LANES);
        ShortVector c = ShortVector.fromArray(SPECIES, work, skew + COSTS + 3 * CODES * LANES);
        int from = skew + SCRATCH;
        ShortVector even = ShortVector.fromArray(SPECIES, work, from)
                .add(a)
                .min(ShortVector.fromArray(SPECIES, work, from + LANES).sub(a));
        ShortVector odd = ShortVector.fromArray(SPECIES, work, from + 2 * LANES)
                .add(b)
                .min(ShortVector.fromArray(SPECIES, work, from + 3 * LANES).sub(b));
        ShortVector halves = ShortVector.fromArray(SPECIES, work, skew + COSTS)
                .add(ShortVector.fromArray(SPECIES, work, skew + COSTS + CODES * LANES))
                .add(a)
                .add(c);
        even.add(c)
                .min(odd.sub(c))
                .sub(halves)
                .and((short) ~TAG_MASK)
                .add(halves)
                .intoArray(work, skew + BASE);
    }

    /** The four states that a quad leads to are one row of survivors, so they are kept and tagged afresh on the way. */
    private void lastTwoSteps(int skew, int group) {
        short[] all = work;
        ShortVector base = ShortVector.fromArray(SPECIES, all, skew + BASE);
        ShortVector mask = ShortVector.broadcast(SPECIES, (short) TAG_MASK);
        for (int quad = 0; quad < ROWS; quad++) {
            ShortVector a = ShortVector.fromArray(SPECIES, all, skew + COSTS + (2 * CODES + code(2 * quad)) * LANES);
            ShortVector b =
                    ShortVector.fromArray(SPECIES, all, skew + COSTS + (2 * CODES + (code(2 * quad) ^ G2)) * LANES);
            int from = skew + SCRATCH + 4 * quad * LANES;
            ShortVector m0 = ShortVector.fromArray(SPECIES, all, from);
            ShortVector m1 = ShortVector.fromArray(SPECIES, all, from + LANES);
            ShortVector m2 = ShortVector.fromArray(SPECIES, all, from + 2 * LANES);
            ShortVector m3 = ShortVector.fromArray(SPECIES, all, from + 3 * LANES);
            ShortVector lowEven = m0.add(a).min(m1.sub(a));
            ShortVector highEven = m0.sub(a).min(m1.add(a));
            ShortVector lowOdd = m2.add(b).min(m3.sub(b));
            ShortVector highOdd = m2.sub(b).min(m3.add(b));
            ShortVector c = ShortVector.fromArray(SPECIES, all, skew + COSTS + (3 * CODES + code(quad)) * LANES);
            ShortVector d = ShortVector.fromArray(SPECIES, all, skew + COSTS + (3 * CODES + (code(quad) ^ G1)) * LANES);
            m0 = lowEven.add(c).min(lowOdd.sub(c)).sub(base);
            m1 = highEven.add(d).min(highOdd.sub(d)).sub(base);
            m2 = lowEven.sub(c).min(lowOdd.add(c)).sub(base);
            m3 = highEven.sub(d).min(highOdd.add(d)).sub(base);
            ShortVector tag = ShortVector.broadcast(SPECIES, (short) (TAG_MASK - quad));
            int to = skew + quad * LANES;
            m0.or(mask).sub(tag).intoArray(all, to);
            m1.or(mask).sub(tag).intoArray(all, to + 16 * LANES);
            m2.or(mask).sub(tag).intoArray(all, to + 32 * LANES);
            m3.or(mask).sub(tag).intoArray(all, to + 48 * LANES);
            m0.and(mask)
                    .or(m1.and(mask).lanewise(VectorOperators.LSHL, TAG_BITS))
                    .or(m2.and(mask).lanewise(VectorOperators.LSHL, 2 * TAG_BITS))
                    .or(m3.lanewise(VectorOperators.LSHL, 3 * TAG_BITS))
                    .intoArray(survivors, (group * ROWS + quad) * LANES);
        }
    }

    private static int code(int butterfly) {
        return (int) (BUTTERFLY_CODES >>> (2 * butterfly)) & (G1 | G2);
    }

    private static long butterflyCodes() {
        long codes = 0;
        for (int even = 0; even < STATES; even += 2) {
            long code = Integer.bitCount(even & 0171) % 2 * G1 + Integer.bitCount(even & 0133) % 2 * G2;
            codes |= code << even;
        }
        return codes;
    }
}
