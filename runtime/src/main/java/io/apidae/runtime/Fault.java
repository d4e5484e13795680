package io.apidae.runtime;

import io.apidae.runtime.annotation.Nullable;
import java.util.Locale;
import java.util.function.IntSupplier;

/**
 * Where generated checks note what is wrong with a packet. It keeps numbers and constant strings, and words the reason
 * only when asked. The first fault stands, unless a checksum fails: damage explains whatever else was found.
 * A wrong length in turn explains a checksum, which was then sought in the wrong place.
 *
 * <p>It is public for generated code; programs have no need of it.
 */
public final class Fault {
    private enum Kind {
        SIZE,
        SHORT,
        COUNT,
        CONSTANT,
        CHECKSUM,
        STATED
    }

    private Status status = Status.OK;
    private Kind kind = Kind.STATED;
    private String subject = "";
    private long found;
    private long wanted;
    private boolean toleratesChecksums;
    private boolean toleratesConstants;
    private @Nullable Runnable onSkippedStream;

    private FaultPlace place = new FaultPlace();

    /** The place of the fault that is about to be noted. */
    private FaultPlace next = new FaultPlace();

    Fault() {}

    /**
     * Tells a new struct whose field it is, so that a fault in it can give its path at no cost to good packets.
     *
     * @param element its position in an array, the dimensions counting as one, or -1
     * @param innerCounts the size of each dimension but the first
     */
    public static <S extends Struct> S within(
            Fields owner, String field, S struct, int element, IntSupplier... innerCounts) {
        Struct placed = struct;
        placed.origin = new FaultPlace.Origin(owner, field, element, innerCounts);
        return struct;
    }

    /** Says in which field, or with no name in which struct, the fault noted next lies, and at which byte of the array. */
    public Fault at(Fields owner, String field, int byteIndex) {
        next.set(owner, field, byteIndex);
        return this;
    }

    /** Adds a subscript to the field of {@link #at}. */
    public Fault element(int index) {
        next.addSubscript(index);
        return this;
    }

    void tolerate(boolean checksums, boolean constants) {
        toleratesChecksums = checksums;
        toleratesConstants = constants;
    }

    void skipStreams(@Nullable Runnable onSkipped) {
        onSkippedStream = onSkipped;
    }

    /** Returns how many of a Rice stream's samples to decode: all, or none where streams are passed over. */
    public int samplesToDecode(int count) {
        if (onSkippedStream == null) {
            return count;
        }
        onSkippedStream.run();
        return 0;
    }

    void clear() {
        if (status != Status.OK) {
            status = Status.OK;
        }
    }

    Status status() {
        return status;
    }

    /** Notes that the layout has another size than the packet, and returns false. */
    public boolean wrongSize(int layoutBytes) {
        return note(Status.BAD_LENGTH, Kind.SIZE, "", 0, layoutBytes);
    }

    /** Notes that the packet ends {@code missingBits} too soon for a field and what must follow, and returns false. */
    public boolean tooShort(String field, long missingBits) {
        return note(Status.BAD_LENGTH, Kind.SHORT, field, 0, missingBits);
    }

    /** Notes that a count or size is negative or beyond any packet, and returns false. */
    public boolean badCount(String field, long count) {
        return note(Status.BAD_LENGTH, Kind.COUNT, field, count, 0);
    }

    /** Notes a fault in so many words, and returns false. */
    public boolean reject(Status faultStatus, String reason) {
        return note(faultStatus, Kind.STATED, reason, 0, 0);
    }

    /** Notes a fault if a constant has another value. */
    public void expectConstant(String field, long value, long constant) {
        if (value != constant) {
            note(Status.BAD_CONSTANT, Kind.CONSTANT, field, value, constant);
        }
    }

    /** Notes a fault if a checksum differs from the one computed. */
    public void expectChecksum(String what, long value, long computed) {
        if (value != computed) {
            note(Status.BAD_CRC, Kind.CHECKSUM, what, value, computed);
        }
    }

    private boolean note(Status newStatus, Kind newKind, String newSubject, long newFound, long newWanted) {
        boolean tolerated = newStatus == Status.BAD_CRC
                ? toleratesChecksums
                : newStatus == Status.BAD_CONSTANT && toleratesConstants;
        boolean mismeasured = newStatus == Status.BAD_LENGTH && newKind != Kind.STATED;
        if (!tolerated
                && (status == Status.OK || (status == Status.BAD_CRC ? mismeasured : newStatus == Status.BAD_CRC))) {
            status = newStatus;
            kind = newKind;
            subject = newSubject;
            found = newFound;
            wanted = newWanted;
            FaultPlace spare = place;
            place = next;
            next = spare;
        }
        next.clear();
        return false;
    }

    String reason(int packetLength) {
        return status == Status.OK ? "" : cause(packetLength) + place.suffix();
    }

    private String cause(int packetLength) {
        String size = "the packet has " + packetLength + " bytes, but ";
        return switch (kind) {
            case SIZE -> size + "its layout has " + wanted;
            case SHORT ->
                size + "its layout needs at least " + (packetLength + (wanted + 7) / 8)
                        + (subject.isEmpty() ? "" : " to hold '" + subject + "'");
            case COUNT -> size + "the count or size of '" + subject + "' is " + found;
            case CONSTANT -> "'" + subject + "' is " + hex(found) + ", expected " + hex(wanted);
            case CHECKSUM -> subject + " is " + hex(found) + ", computed " + hex(wanted);
            case STATED -> subject;
        };
    }

    private static String hex(long value) {
        return String.format(Locale.ROOT, "0x%04X", value);
    }
}
