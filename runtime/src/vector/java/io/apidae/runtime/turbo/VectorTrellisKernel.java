package io.apidae.runtime.turbo;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Takes as many windows at once as the processor's vectors hold. This class is loaded by name. No vector is passed to or
 * from a method of ours, since one that the JIT did not inline would put it on the heap.
 */
public final class VectorTrellisKernel extends TrellisKernel {
    private static final int WINDOWS = Trellis.WINDOWS;
    private static final int METRICS = Trellis.METRICS;
    private static final VectorSpecies<Short> SPECIES =
            ShortVector.SPECIES_PREFERRED.length() > WINDOWS ? ShortVector.SPECIES_512 : ShortVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    public VectorTrellisKernel() {}

    @Override
    int decode(Trellis trellis) {
        for (int window = 0; window < WINDOWS; window += LANES) {
            for (int step = 0; step < trellis.steps; step++) {
                findBranches(trellis, step * WINDOWS + window);
                stepForward(trellis.forward, trellis.branches, step * METRICS + window);
            }
            for (int step = trellis.steps - 1; step >= 0; step--) {
                findBranches(trellis, step * WINDOWS + window);
                stepBack(trellis, step, window);
            }
        }
        return passOn(trellis);
    }

    private static void findBranches(Trellis trellis, int at) {
        short[] branches = trellis.branches;
        ShortVector prior = ShortVector.fromArray(SPECIES, trellis.prior, at);
        ShortVector first = ShortVector.fromArray(SPECIES, trellis.outputs[1], at);
        ShortVector second = ShortVector.fromArray(SPECIES, trellis.outputs[2], at);
        ShortVector third = ShortVector.fromArray(SPECIES, trellis.outputs[3], at);
        ShortVector alike = prior.add(second);
        ShortVector unlike = prior.sub(second);
        ShortVector sum = first.add(third);
        ShortVector difference = first.sub(third);
        alike.add(sum).neg().intoArray(branches, 0);
        unlike.add(sum).intoArray(branches, WINDOWS);
        unlike.add(difference).neg().intoArray(branches, 2 * WINDOWS);
        alike.add(difference).intoArray(branches, 3 * WINDOWS);
        sum.sub(alike).intoArray(branches, 4 * WINDOWS);
        unlike.sub(sum).intoArray(branches, 5 * WINDOWS);
        difference.sub(unlike).intoArray(branches, 6 * WINDOWS);
        alike.sub(difference).intoArray(branches, 7 * WINDOWS);
    }

    private static void stepForward(short[] forward, short[] branches, int from) {
        ShortVector base = ShortVector.fromArray(SPECIES, forward, from);
        ShortVector lift = ShortVector.broadcast(SPECIES, (short) LIFT);
        for (int pair = 0; pair < PAIRS * WINDOWS; pair += WINDOWS) {
            ShortVector even =
                    ShortVector.fromArray(SPECIES, forward, from + 2 * pair).sub(base);
            ShortVector odd = ShortVector.fromArray(SPECIES, forward, from + 2 * pair + WINDOWS)
                    .sub(base);
            ShortVector branch = ShortVector.fromArray(SPECIES, branches, pair);
            ShortVector mean = even.add(odd).lanewise(VectorOperators.ASHR, 1).add(lift);
            even.add(branch).max(odd.sub(branch)).max(mean).intoArray(forward, from + METRICS + pair);
            even.sub(branch).max(odd.add(branch)).max(mean).intoArray(forward, from + METRICS + METRICS / 2 + pair);
        }
    }

    private static void stepBack(Trellis trellis, int step, int window) {
        short[] backward = trellis.backward;
        short[] forward = trellis.forward;
        short[] branches = trellis.branches;
        int after = (~step & 1) * METRICS + window;
        int before = (step & 1) * METRICS + window;
        int from = step * METRICS + window;
        ShortVector base = ShortVector.fromArray(SPECIES, backward, after);
        ShortVector lift = ShortVector.broadcast(SPECIES, (short) LIFT);
        ShortVector straight = ShortVector.broadcast(SPECIES, (short) NO_PATH);
        ShortVector crossed = straight;
        for (int pair = 0; pair < PAIRS * WINDOWS; pair += WINDOWS) {
            ShortVector low =
                    ShortVector.fromArray(SPECIES, backward, after + pair).sub(base);
            ShortVector high = ShortVector.fromArray(SPECIES, backward, after + METRICS / 2 + pair)
                    .sub(base);
            ShortVector branch = ShortVector.fromArray(SPECIES, branches, pair);
            ShortVector mean = low.add(high).lanewise(VectorOperators.ASHR, 1).add(lift);
            low.add(branch).max(high.sub(branch)).max(mean).intoArray(backward, before + 2 * pair);
            low.sub(branch).max(high.add(branch)).max(mean).intoArray(backward, before + 2 * pair + WINDOWS);
            ShortVector even = ShortVector.fromArray(SPECIES, forward, from + 2 * pair);
            ShortVector odd = ShortVector.fromArray(SPECIES, forward, from + 2 * pair + WINDOWS);
            mean = even.add(odd).lanewise(VectorOperators.ASHR, 1).add(mean);
            ShortVector one = even.add(low).max(odd.add(high)).max(mean).add(branch);
            ShortVector other = even.add(high).max(odd.add(low)).max(mean).sub(branch);
            ShortVector next = straight.add(one)
                    .lanewise(VectorOperators.ASHR, 1)
                    .add(lift)
                    .max(straight.max(one));
            straight = crossed.add(other)
                    .lanewise(VectorOperators.ASHR, 1)
                    .add(lift)
                    .max(crossed.max(other));
            crossed = next;
        }
        crossed.sub(straight).lanewise(VectorOperators.ASHR, 1).intoArray(trellis.posterior, step * WINDOWS + window);
    }

    private static int passOn(Trellis trellis) {
        ShortVector surest = ShortVector.broadcast(SPECIES, (short) SUREST_EXTRINSIC);
        ShortVector least = ShortVector.broadcast(SPECIES, Short.MAX_VALUE);
        for (int at = 0; at < trellis.posterior.length; at += LANES) {
            ShortVector posterior = ShortVector.fromArray(SPECIES, trellis.posterior, at);
            posterior
                    .sub(ShortVector.fromArray(SPECIES, trellis.prior, at))
                    .min(surest)
                    .max(surest.neg())
                    .add(ShortVector.fromArray(SPECIES, trellis.outputs[0], at))
                    .intoArray(trellis.passed, at);
            least = least.min(posterior.abs());
        }
        return least.reduceLanes(VectorOperators.MIN);
    }
}
