package io.apidae.runtime.frame;

import io.apidae.runtime.stream.Answer;
import io.apidae.runtime.stream.Delimiter;
import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.ReceiverCounters;

/** Cuts frames that give their own length and lie end to end, and finds them again by their headers after rubbish. */
public final class VariableDelimiter extends Delimiter {
    private final Envelope envelope;
    private final FrameReader reader;
    private final FrameFormat format;
    private boolean inStep = true;

    private enum Verdict {
        SOUND,
        DAMAGED,
        NO_FRAME,
        WAIT
    }

    public VariableDelimiter(Envelope envelope, FrameReader reader, ReceiverCounters counters) {
        super(counters);
        this.envelope = envelope;
        this.reader = reader;
        format = reader.format();
    }

    @Override
    protected int cut(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to) {
            int frame = at + envelope.lead();
            Verdict verdict = judge(bytes, at, to);
            if (verdict == Verdict.WAIT) {
                return at;
            }
            inStep = verdict != Verdict.NO_FRAME;
            if (!inStep) {
                counters.setLocked(counters.isLocked() && ended());
                skipBits(8L * at, 8L * ++at);
                continue;
            }
            int size = format.sizeOf(bytes, frame);
            counters.setLocked(true);
            counters.overheadBytes += envelope.around(size) - size;
            if (verdict == Verdict.SOUND) {
                reader.accept(bytes, frame, size, 0, offsetOf(frame));
            } else {
                counters.framesUncorrectable++;
                counters.discardedBytes += size;
            }
            at += envelope.around(size);
        }
        lacks(at + 1L, to);
        return at;
    }

    private Verdict judge(byte[] bytes, int at, int to) {
        int frame = at + envelope.lead();
        if (!showsHeader(bytes, frame, to)) {
            return lacks((long) frame + format.headerSize(), to) ? Verdict.WAIT : Verdict.NO_FRAME;
        }
        int spacecraft = spacecraft(bytes, frame);
        if (spacecraft < 0) {
            return Verdict.NO_FRAME;
        }
        int end = at + envelope.around(format.sizeOf(bytes, frame));
        if (end > to) {
            return lacks(end, to) ? Verdict.WAIT : Verdict.NO_FRAME;
        }
        // Amid rubbish, a CRC alone would pass too often, and cost too much.
        boolean isChecked = format.hasFecf(bytes, frame);
        if (isChecked && (inStep || reader.knows(spacecraft)) && reader.isSound(bytes, frame)) {
            return Verdict.SOUND;
        }
        Answer followed = isFollowed(bytes, end, spacecraft, to);
        if (followed == Answer.WAIT) {
            return Verdict.WAIT;
        } else if (!isChecked) {
            // A frame that was cut short shows by the next one beginning inside it.
            return followed == Answer.YES || (inStep && reader.knows(spacecraft) && !holdsHeader(bytes, frame, end, to))
                    ? Verdict.SOUND
                    : Verdict.NO_FRAME;
        } else if (followed == Answer.YES && reader.isSound(bytes, frame)) {
            return Verdict.SOUND;
        }
        return followed == Answer.YES && inStep && !holdsHeader(bytes, frame, end, to)
                ? Verdict.DAMAGED
                : Verdict.NO_FRAME;
    }

    private Answer isFollowed(byte[] bytes, int end, int spacecraft, int to) {
        int frame = end + envelope.lead();
        if (end == to && stopped()) {
            return Answer.of(inStep || reader.knows(spacecraft));
        } else if (!showsHeader(bytes, frame, to)) {
            return lacks((long) frame + format.headerSize(), to) ? Answer.WAIT : Answer.NO;
        }
        int next = spacecraft(bytes, frame);
        return Answer.of(
                next == spacecraft || (inStep && next >= 0 && (reader.knows(next) || !reader.knows(spacecraft))));
    }

    private boolean holdsHeader(byte[] bytes, int frame, int end, int to) {
        for (int at = frame + 1; at < end; at++) {
            // At the end, only the start of that header may be in the frame.
            if (bytes[at] == bytes[frame]
                    && showsHeader(bytes, at, to)
                    && spacecraft(bytes, at) == spacecraft(bytes, frame)) {
                return true;
            }
        }
        return false;
    }

    private boolean showsHeader(byte[] bytes, int frame, int to) {
        return to - frame >= format.headerSize()
                || (to - frame == UslpFormat.SHORTEST_TRUNCATED && format.isTruncated(bytes, frame));
    }

    private int spacecraft(byte[] bytes, int frame) {
        return format.sizeOf(bytes, frame) == 0 ? -1 : reader.spacecraft(bytes, frame);
    }
}
