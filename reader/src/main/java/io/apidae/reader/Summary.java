package io.apidae.reader;

import io.apidae.reader.decode.Result;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Statistics;

/** What came of reading one input. */
public final class Summary {
    private final Result result;

    Summary(Result result) {
        this.result = result;
    }

    /** Returns the kind of input that it was read as. */
    public Input input() {
        return result.kind().form();
    }

    /** Returns the counts of frames, packets and bytes. */
    public Statistics statistics() {
        return result.counts();
    }

    /** Tells whether anything was lost, rejected or unconfirmed, or a compressed file was cut short. */
    public boolean isDamaged() {
        return result.isDamaged();
    }

    @Override
    public String toString() {
        return result.kind().plural() + (result.inputDamaged() ? ", damaged" : "") + ": " + result.counts();
    }
}
