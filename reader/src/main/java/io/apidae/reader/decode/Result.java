package io.apidae.reader.decode;

import io.apidae.reader.input.InputKind;
import io.apidae.reader.message.Listener;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Statistics;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What came of a run.
 *
 * @param inputDamaged whether bytes were lost ahead of the receiver, as in a truncated gzip file
 * @param failure why nothing was decoded, and what to check; null if something was
 */
public record Result(
        String mission,
        Link link,
        InputKind kind,
        Statistics counts,
        boolean inputDamaged,
        @Nullable String failure) {
    Result withFailure(@Nullable String why) {
        return new Result(mission, link, kind, counts, inputDamaged, why);
    }

    /** Tells a program's listener of the warnings, and throws why nothing was decoded, if nothing was. */
    public void requireDecoded(Listener listener) throws IOException {
        counts.warnings().forEach(warning -> listener.say("warning: " + warning));
        if (failure != null) {
            throw new IOException(failure);
        }
    }

    /** Whether anything was lost. */
    public boolean isDamaged() {
        return inputDamaged || Count.DAMAGE.stream().anyMatch(count -> count.in(counts) > 0);
    }

    /** Returns the packets that passed every check of their descriptor. */
    long packetsDecoded() {
        return counts.packets() - counts.packetsRejected() - counts.packetsUnmatched();
    }
}
