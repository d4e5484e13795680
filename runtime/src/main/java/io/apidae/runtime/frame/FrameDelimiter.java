package io.apidae.runtime.frame;

import io.apidae.runtime.stream.Answer;
import io.apidae.runtime.stream.Delimiter;
import io.apidae.runtime.stream.Envelope;
import io.apidae.runtime.stream.ReceiverCounters;

/** Cuts transfer frames that lie end to end with no marker, and finds them again by their headers after rubbish. */
public final class FrameDelimiter extends Delimiter {
    // So many frames of other channels and spacecraft may lie between a frame and the next of its own.
    private static final int MOST_BETWEEN = 32;

    private final FrameReader reader;
    private final FrameFormat format;
    private final int prefixSize;
    private final int stride;
    private final int headerSize;
    // From a frame's start to its unit's end.
    private final int tail;
    private boolean inStep = true;

    public FrameDelimiter(Envelope envelope, FrameReader reader, ReceiverCounters counters) {
        super(counters);
        this.reader = reader;
        prefixSize = envelope.lead();
        format = reader.format();
        stride = envelope.around(format.size());
        tail = stride - prefixSize;
        headerSize = format.headerSize();
    }

    @Override
    protected int cut(byte[] bytes, int from, int to) {
        int at = from;
        while (to - at >= stride) {
            int frame = at + prefixSize;
            Answer verdict = inStep ? isInStep(bytes, frame, to) : beginsRun(bytes, frame, to);
            boolean isSound = verdict == Answer.YES && reader.isSound(bytes, frame);
            if (!isSound && verdict != Answer.WAIT) {
                verdict = inStep ? isDamagedFrame(bytes, frame, to) : Answer.NO;
            }
            if (verdict == Answer.WAIT) {
                return at;
            }
            inStep = verdict == Answer.YES;
            counters.setLocked(inStep);
            if (inStep) {
                take(bytes, frame, isSound);
                at += stride;
            } else {
                skipBits(8L * at, 8L * at + 8);
                at++;
            }
        }
        if (lacks((long) at + stride, to)) {
            return at;
        }
        skipBits(8L * at, 8L * to);
        return to;
    }

    private void take(byte[] bytes, int frame, boolean isSound) {
        counters.overheadBytes += stride - format.size();
        if (isSound) {
            reader.accept(bytes, frame, format.size(), 0, offsetOf(frame));
        } else {
            counters.framesUncorrectable++;
            counters.discardedBytes += format.size();
        }
    }

    private Answer isInStep(byte[] bytes, int frame, int to) {
        int spacecraft = reader.spacecraft(bytes, frame);
        if (spacecraft < 0 || isBlank(bytes, frame)) {
            return Answer.NO;
        }
        if (format.fecf()) {
            return Answer.YES;
        }
        if (!reader.knows(spacecraft)) {
            return isSucceeded(bytes, frame, false, to);
        }
        // With no CRC, a frame that was cut short shows only by the next one beginning inside it.
        boolean nextInView = to - frame >= stride + headerSize;
        if ((nextInView && reader.knows(reader.spacecraft(bytes, frame + stride))) || !holdsSuccessor(bytes, frame)) {
            return Answer.YES;
        }
        return isFollowed(bytes, frame, spacecraft, to);
    }

    /** Amid rubbish a header is too little to go by: it takes a CRC, or a later frame that carries on its count. */
    private Answer beginsRun(byte[] bytes, int frame, int to) {
        int spacecraft = reader.spacecraft(bytes, frame);
        if (spacecraft < 0 || isBlank(bytes, frame)) {
            return Answer.NO;
        }
        boolean isKnown = reader.knows(spacecraft);
        if (isKnown && format.fecf()) {
            return Answer.YES;
        }
        return isSucceeded(bytes, frame, isKnown, to);
    }

    /**
     * Follows the headers after a frame, whoever's they are, to one that carries on its count. For a spacecraft that is
     * known, a few more of its own will do, and so will the end of the input.
     */
    private Answer isSucceeded(byte[] bytes, int frame, boolean isKnown, int to) {
        int spacecraft = reader.spacecraft(bytes, frame);
        int alike = 0;
        int at = frame;
        for (int i = 0; i <= MOST_BETWEEN; i++, at += stride) {
            if (to - at == tail && stopped()) {
                return Answer.of(isKnown || inStep);
            }
            if (to - at < stride + headerSize) {
                return lacks((long) at + stride + headerSize, to) ? Answer.WAIT : Answer.of(inStep);
            }
            int next = reader.spacecraft(bytes, at + stride);
            if (next < 0 || isBlank(bytes, at + stride)) {
                return Answer.NO;
            }
            alike += next == spacecraft ? 1 : 0;
            if (succeeds(bytes, frame, at + stride)
                    || (inStep && (alike > 0 || reader.knows(next)))
                    || (isKnown && alike == 4)) {
                return Answer.YES;
            }
        }
        // So many headers of the right version in a row are no chance either, where a frame was due.
        return Answer.of(inStep);
    }

    /** A frame that fails its checks is counted as one only if it lies where a frame should, before another. */
    private Answer isDamagedFrame(byte[] bytes, int frame, int to) {
        int spacecraft = reader.spacecraft(bytes, frame);
        if (to - frame == tail && stopped()) {
            return Answer.of(reader.knows(spacecraft));
        }
        return isBlank(bytes, frame) ? Answer.NO : isFollowed(bytes, frame, spacecraft, to);
    }

    private Answer isFollowed(byte[] bytes, int frame, int spacecraft, int to) {
        if (to - frame == tail && stopped()) {
            return Answer.YES;
        }
        if (to - frame < stride + headerSize) {
            return lacks((long) frame + stride + headerSize, to) ? Answer.WAIT : Answer.of(spacecraft >= 0);
        }
        int next = reader.spacecraft(bytes, frame + stride);
        return Answer.of(reader.knows(next) || (next >= 0 && next == spacecraft));
    }

    private boolean holdsSuccessor(byte[] bytes, int frame) {
        for (int at = frame + 1; at <= frame + format.size() - headerSize; at++) {
            if (bytes[at] == bytes[frame] && succeeds(bytes, frame, at)) {
                return true;
            }
        }
        return false;
    }

    /** The next frame of the same virtual channel or, in TM, of the same master channel. */
    private boolean succeeds(byte[] bytes, int frame, int later) {
        int spacecraft = format.spacecraft(bytes, frame);
        if (spacecraft != format.spacecraft(bytes, later)) {
            return false;
        }
        int step =
                (format.count(bytes, later) - format.count(bytes, frame)) & ((1 << format.countBits(bytes, frame)) - 1);
        return (step == 1
                        && FrameFormat.word(bytes, frame) == FrameFormat.word(bytes, later)
                        && format.channel(bytes, frame) == format.channel(bytes, later))
                || (byte) (format.masterCount(bytes, later) - format.masterCount(bytes, frame)) == 1;
    }

    /** Zeros would pass for TM frames of spacecraft 0. */
    private boolean isBlank(byte[] bytes, int frame) {
        for (int i = 0; i < headerSize; i++) {
            if (bytes[frame + i] != 0) {
                return false;
            }
        }
        return true;
    }
}
