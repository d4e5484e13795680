package io.apidae.schema.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A time code of CCSDS 301.0-B, or ESA's MJD2000 form.
 *
 * @param pField whether a preamble leads it
 * @param expectedPField the preamble's value, of one byte or two, where it is to be checked
 * @param parts its counters, in the order sent
 */
public record TimeCode(
        Kind kind, boolean pField, @Nullable Integer expectedPField, List<Part> parts, boolean selfDescribing) {
    /** A CUC code whose P-field gives its sizes in each packet. Its parts are those that a writer sends. */
    public static final TimeCode DESCRIBED_CUC = new TimeCode(Kind.CUC, true, null, cucParts(4, 3), true);

    public TimeCode(Kind kind, boolean pField, @Nullable Integer expectedPField, List<Part> parts) {
        this(kind, pField, expectedPField, parts, false);
    }

    /** The codes, each with its usual epoch. */
    public enum Kind {
        CUC("1958 tai"),
        CDS("1958 utc"),
        MJD("2000-01-01 utc");

        private final String defaultEpoch;

        Kind(String defaultEpoch) {
            this.defaultEpoch = defaultEpoch;
        }

        public String defaultEpoch() {
            return defaultEpoch;
        }
    }

    /** One counter. */
    public record Part(String name, NumberType type) {}

    public static List<Part> cucParts(int coarseBytes, int fineBytes) {
        Part coarse = unsigned("coarse", coarseBytes);
        return fineBytes == 0 ? List.of(coarse) : List.of(coarse, unsigned("fine", fineBytes));
    }

    public static List<Part> cdsParts(int dayBytes, int subMillisBytes) {
        List<Part> parts = new ArrayList<>(List.of(unsigned("days", dayBytes), unsigned("millis", 4)));
        if (subMillisBytes > 0) {
            parts.add(unsigned(subMillisBytes == 2 ? "micros" : "picos", subMillisBytes));
        }
        return List.copyOf(parts);
    }

    public static List<Part> mjdParts() {
        Part days = new Part("days", new NumberType(NumberType.Kind.SIGNED, 32));
        return List.of(days, unsigned("seconds", 4), unsigned("micros", 4));
    }

    private static Part unsigned(String name, int bytes) {
        return new Part(name, NumberType.unsigned(8 * bytes));
    }

    /** Returns the size of the preamble, leaving out a second byte that only the packet announces. */
    public int pFieldBits() {
        return expectedPField != null && expectedPField > 0xFF ? 16 : pField ? 8 : 0;
    }

    /** Returns where a part starts, in bits; for one past the last part, the code's size. */
    public int bitOf(int part) {
        return pFieldBits()
                + parts.stream().limit(part).mapToInt(each -> each.type.bits()).sum();
    }

    public int bits() {
        return bitOf(parts.size());
    }

    /** Returns a part's width, or 0 if the code lacks it. */
    public int widthOf(int part) {
        return part < parts.size() ? parts.get(part).type.bits() : 0;
    }
}
