package io.apidae.runtime.link;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.frame.Marker;
import io.apidae.runtime.frame.Randomization;
import io.apidae.runtime.iterative.IterativeCode;
import io.apidae.runtime.ldpc.Ar4ja;
import io.apidae.runtime.ldpc.C2;
import io.apidae.runtime.symbol.CodewordBlock;
import io.apidae.runtime.turbo.TurboCode;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A turbo or LDPC code (CCSDS 131.0-B, sections 6 to 8). Its length follows from the link's frame size, and it brings
 * the standard's marker. Immutable; a value that the standard lacks raises {@link IllegalArgumentException}.
 */
public final class BlockCode {
    private enum Family {
        TURBO("turbo", 223, 446, 892, 1115),
        AR4JA("AR4JA LDPC", 128, 512, 2048),
        C2("C2 LDPC", 892);

        private final String label;

        @SuppressWarnings("ImmutableEnumChecker") // It is unmodifiable.
        private final List<Integer> sizes;

        Family(String label, Integer... sizes) {
            this.label = label;
            this.sizes = List.of(sizes);
        }
    }

    private final Family family;
    private final int numerator;
    private final int denominator;
    private final @Nullable String sync;
    private final @Nullable Slicing slicing;

    private record Slicing(int bytes, int codewords, Marker marker) {}

    private BlockCode(Family family, int numerator, int denominator, @Nullable String sync, @Nullable Slicing slicing) {
        this.family = family;
        this.numerator = numerator;
        this.denominator = denominator;
        this.sync = sync;
        this.slicing = slicing;
    }

    /** Returns the turbo code of rate 1/2, 1/3, 1/4 or 1/6, for frames of 223, 446, 892 or 1,115 bytes. */
    public static BlockCode turbo(int numerator, int denominator) {
        return of(Family.TURBO, numerator, denominator, "1/2", "1/3", "1/4", "1/6");
    }

    /** Returns the AR4JA code of rate 1/2, 2/3 or 4/5, for frames of 128, 512 or 2,048 bytes. */
    public static BlockCode ar4ja(int numerator, int denominator) {
        return of(Family.AR4JA, numerator, denominator, "1/2", "2/3", "4/5");
    }

    /** Returns the C2 code, of rate about 7/8, for frames of 892 bytes. */
    public static BlockCode c2() {
        return of(Family.C2, 7, 8, "7/8");
    }

    private static BlockCode of(Family family, int numerator, int denominator, String... rates) {
        String rate = numerator + "/" + denominator;
        require(
                List.of(rates).contains(rate),
                "the rate of " + family.label + " is " + rate + ", but must be " + String.join(", ", rates));
        return new BlockCode(family, numerator, denominator, null, null);
    }

    /** Returns the same behind another marker, of 4 to 24 bytes in hexadecimal. */
    public BlockCode withSync(String hex) {
        require(
                hex.matches("([0-9a-fA-F]{2}){4,24}"),
                "the marker is '" + hex + "', but must be 4 to 24 bytes in hexadecimal");
        return new BlockCode(family, numerator, denominator, hex, slicing);
    }

    /**
     * Returns the same LDPC code over a stream of marked frames of any size, which is sliced with no regard to them.
     *
     * @param bytes the data of one codeword
     * @param codewords how many follow each of the code's markers, 1 to 8
     * @param frameMarker the 32 bits before each frame; the standard's are 0x1ACFFC1D
     */
    public BlockCode sliced(int bytes, int codewords, int frameMarker) {
        require(family != Family.TURBO, "only an LDPC code takes a sliced stream");
        require(codewords >= 1 && codewords <= 8, "a block has " + codewords + " codewords, but must have 1 to 8");
        return new BlockCode(
                family,
                numerator,
                denominator,
                sync,
                new Slicing(bytes, codewords, new Marker(Integer.toUnsignedLong(frameMarker), Integer.SIZE)));
    }

    /** Returns the bytes of data that a codeword of this family may carry. */
    public List<Integer> dataSizes() {
        return family.sizes;
    }

    /** Returns the marker before each codeword, in hexadecimal. */
    public String sync() {
        return sync == null ? code(family.sizes.get(0)).marker() : sync;
    }

    /** Returns its name and rate, such as {@code turbo 1/4}. */
    @Override
    public String toString() {
        return family.label + (family == Family.C2 ? "" : " " + numerator + "/" + denominator);
    }

    /** Returns the marker before each frame if the stream is sliced, or else null. */
    @Nullable
    Marker frameMarker() {
        return slicing == null ? null : slicing.marker;
    }

    /** The link's marker stands in for the standard's, unless this has its own. */
    CodewordBlock block(int frameSize, @Nullable Marker ofLink, Randomization randomization) {
        int bytes = slicing == null ? frameSize : slicing.bytes;
        require(
                family.sizes.contains(bytes),
                (slicing == null ? "frames" : "slices") + " are " + bytes + " bytes, but " + family.label + " takes "
                        + family.sizes.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        IterativeCode code = code(bytes);
        require(
                ofLink == null || (ofLink.bits() >= Integer.SIZE && ofLink.bits() % Byte.SIZE == 0),
                family.label + " needs a marker of at least 4 whole bytes");
        String usual = ofLink == null ? code.marker() : HexFormat.of().toHexDigits(ofLink.pattern(), ofLink.bits() / 4);
        return new CodewordBlock(
                code, slicing == null ? 1 : slicing.codewords, sync == null ? usual : sync, randomization);
    }

    private IterativeCode code(int bytes) {
        return switch (family) {
            case TURBO -> new TurboCode(Byte.SIZE * bytes, denominator);
            case AR4JA -> new Ar4ja(Byte.SIZE * bytes, numerator);
            case C2 -> new C2();
        };
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }
}
