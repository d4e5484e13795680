package io.apidae.reader.detect;

import io.apidae.reader.input.InputFraming;
import io.apidae.reader.input.InputKind;
import io.apidae.runtime.link.Link;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an input is to be read.
 *
 * @param inferred what the bytes alone showed, where none of the links that were offered reads them
 * @param remarks what the user should hear of the choice, such as a doubt and the flag that settles it
 * @param obstacle why reading it so would give wrong packets or none, and what to do; null if nothing is in the way
 */
public record Detection(
        InputKind kind,
        Link link,
        InputFraming framing,
        Evidence evidence,
        @Nullable InferredLink inferred,
        List<String> remarks,
        @Nullable String obstacle) {

    static Detection of(Hypothesis fit, List<String> remarks) {
        return new Detection(fit.kind(), fit.link(), fit.framing(), fit.evidence(), null, List.copyOf(remarks), null);
    }

    Detection blockedBy(String why) {
        return new Detection(kind, link, framing, Evidence.NONE, null, List.of(), why);
    }
}
