package io.apidae.runtime.ldpc;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Takes as many checks at once as the processor's vectors hold. This class is loaded by name. No vector is passed to or
 * from a method of ours, since one that the JIT did not inline would put it on the heap.
 */
public final class VectorLayerKernel extends LayerKernel {
    private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_PREFERRED.length() > MOST_LANES
            ? ShortVector.SPECIES_512
            : ShortVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** Ones and then zeros, to silence the lanes past a layer's last check. */
    private static final short[] LIVE = new short[2 * LANES];

    static {
        java.util.Arrays.fill(LIVE, 0, LANES, (short) -1);
    }

    public VectorLayerKernel() {}

    @Override
    void update(short[] beliefs, short[] messages, int[] starts, int[] shifts, int size) {
        for (int check = 0; check < size; check += LANES) {
            update(beliefs, messages, starts, shifts, size, check);
        }
    }

    private static void update(short[] beliefs, short[] messages, int[] starts, int[] shifts, int size, int check) {
        int sent = check * starts.length;
        ShortVector knee = ShortVector.broadcast(SPECIES, (short) KNEE);
        ShortVector twoKnees = knee.add(knee);
        ShortVector least = ShortVector.broadcast(SPECIES, (short) SUREST);
        ShortVector others = least;
        ShortVector signs = knee;
        for (int edge = 0; edge < starts.length; edge++) {
            ShortVector heard = ShortVector.fromArray(SPECIES, beliefs, starts[edge] + wrap(check + shifts[edge], size))
                    .sub(ShortVector.fromArray(SPECIES, messages, sent + edge * LANES));
            signs = signs.lanewise(VectorOperators.XOR, heard);
            ShortVector magnitude = heard.abs();
            ShortVector greater = least.max(magnitude);
            least = least.min(magnitude);
            ShortVector sum = others.add(greater).min(knee);
            ShortVector difference = others.sub(greater).abs().min(knee);
            others = others.min(greater)
                    .sub(sum.sub(difference)
                            .mul(twoKnees.sub(sum).sub(difference))
                            .lanewise(VectorOperators.ASHR, PARABOLA_BITS));
        }
        ShortVector sum = others.add(least).min(knee);
        ShortVector difference = others.sub(least).abs().min(knee);
        ShortVector live = ShortVector.fromArray(SPECIES, LIVE, Math.max(0, check + LANES - size));
        ShortVector all = others.min(least)
                .sub(sum.sub(difference)
                        .mul(twoKnees.sub(sum).sub(difference))
                        .lanewise(VectorOperators.ASHR, PARABOLA_BITS));
        ShortVector more = others.sub(all).and(live);
        ShortVector usual = all.and(live);
        ShortVector above = least.sub(live);
        for (int edge = 0; edge < starts.length; edge++) {
            int index = wrap(check + shifts[edge], size);
            int bit = starts[edge] + index;
            ShortVector heard = ShortVector.fromArray(SPECIES, beliefs, bit)
                    .sub(ShortVector.fromArray(SPECIES, messages, sent + edge * LANES));
            ShortVector sign = signs.lanewise(VectorOperators.XOR, heard).lanewise(VectorOperators.ASHR, 15);
            ShortVector message = heard.abs()
                    .sub(above)
                    .lanewise(VectorOperators.ASHR, 15)
                    .and(more)
                    .add(usual)
                    .lanewise(VectorOperators.XOR, sign)
                    .sub(sign);
            message.intoArray(messages, sent + edge * LANES);
            ShortVector belief = heard.add(message);
            belief.intoArray(beliefs, bit);
            if (index < LANES) {
                belief.intoArray(beliefs, bit + size);
            }
            if (index > size - LANES) {
                belief.intoArray(beliefs, bit - size);
            }
        }
    }

    @Override
    boolean holds(short[] beliefs, int[] starts, int[] shifts, int size) {
        for (int check = 0; check < size; check += LANES) {
            if (faults(beliefs, starts, shifts, size, check) < 0) {
                return false;
            }
        }
        return true;
    }

    private static int faults(short[] beliefs, int[] starts, int[] shifts, int size, int check) {
        ShortVector one = ShortVector.broadcast(SPECIES, (short) 1);
        ShortVector signs = one;
        ShortVector least = one;
        for (int edge = 0; edge < starts.length; edge++) {
            ShortVector belief =
                    ShortVector.fromArray(SPECIES, beliefs, starts[edge] + wrap(check + shifts[edge], size));
            signs = signs.lanewise(VectorOperators.XOR, belief);
            least = least.min(belief.abs());
        }
        return least.sub(one).or(signs).reduceLanes(VectorOperators.OR);
    }
}
