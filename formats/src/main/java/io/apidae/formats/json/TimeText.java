package io.apidae.formats.json;

import io.apidae.formats.batch.OutputBuffer;
import io.apidae.runtime.ColumnVector;
import io.apidae.runtime.time.UtcTime;

/** Writes the times of one column, most of which lie in the same minute as the one before. */
final class TimeText {
    private static final int SECONDS_AT = 17;
    private static final int E8 = 100_000_000;

    private final UtcTime time = new UtcTime();
    private final byte[] text = new byte[UtcTime.TEXT_LENGTH];
    private long minuteStart = Long.MAX_VALUE / 2;

    /** Writes a time with no quotes if it is valid, and returns whether it is. */
    boolean write(ColumnVector vector, int index, OutputBuffer out) {
        if (!vector.time(index, time).isValid()) {
            return false;
        }
        long second = time.epochSecond() - minuteStart;
        if (second < 0 || second >= 60) {
            time.format(text, 0);
            second = Math.floorMod(time.epochSecond(), 60);
            minuteStart = time.epochSecond() - second;
        }
        int shown = time.isLeapSecond() ? 60 : (int) second;
        int at = out.size + SECONDS_AT;
        out.put(text);
        byte[] bytes = out.bytes;
        bytes[at] = (byte) ('0' + shown / 10);
        bytes[at + 1] = (byte) ('0' + shown % 10);
        bytes[at + 3] = (byte) ('0' + time.nano() / E8);
        JsonNumbers.eightDigits(bytes, at + 4, time.nano() % E8);
        return true;
    }
}
