package io.apidae.reader.input;

import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.PacketFraming;
import io.apidae.runtime.link.SpaceFraming;
import io.apidae.runtime.link.UnitFraming;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What lies around each packet, record, frame or CADU of an input, as the user has said or as was found. Sizes are in
 * bytes; where one is null, the link's own framing holds.
 *
 * @param skip the bytes at the start of each file
 * @param type what cuts the input into units, if that is said
 */
public record InputFraming(
        @Nullable Integer skip,
        @Nullable Integer prefix,
        @Nullable Integer suffix,
        @Nullable Integer align,
        boolean anyVersion,
        @Nullable PacketFraming type) {
    /** Nothing said. */
    public static final InputFraming UNSAID = new InputFraming(null, null, null, null, false, null);

    /** Returns what a program's framing says. */
    public static InputFraming of(PacketFraming framing) {
        SpaceFraming space = aroundOf(framing);
        return new InputFraming(
                space.fileHeader(), space.prefix(), space.suffix(), space.align(), space.takesAnyVersion(), framing);
    }

    /** Returns the framing of a name such as {@code kiss}, or throws {@link IllegalArgumentException}. */
    public static PacketFraming typeNamed(String name) {
        String type = name.toLowerCase(Locale.ROOT);
        if (type.matches("fixed:0*[1-9][0-9]{0,6}")) {
            return UnitFraming.fixed(Integer.parseInt(type.substring(type.indexOf(':') + 1)));
        }
        return switch (type) {
            case "space" -> SpaceFraming.PLAIN;
            case "datagram" -> UnitFraming.DATAGRAM;
            case "kiss" -> UnitFraming.KISS;
            case "slip" -> UnitFraming.SLIP;
            case "cobs" -> UnitFraming.COBS;
            default ->
                throw new IllegalArgumentException(
                        "framing is space, datagram, kiss, slip, cobs or, as in fixed:128, a record's bytes, not '"
                                + name + "'"
                                + (type.startsWith("length")
                                        ? "; a marker and a length are given in a link's 'framing'"
                                        : ""));
        };
    }

    private static SpaceFraming aroundOf(PacketFraming framing) {
        return framing instanceof UnitFraming units ? units.around() : (SpaceFraming) framing;
    }

    /** Returns the framing of one kind of input, if it is cut into units other than space packets. */
    public @Nullable UnitFraming units(Link link, InputKind kind) {
        PacketFraming stated = type != null || kind.isFramed() ? type : link.framing();
        return stated instanceof UnitFraming units ? units.with(of(link, kind).withAlign(1)) : null;
    }

    /** Returns the same with these bytes around each unit, and no others. */
    public InputFraming around(int prefixBytes, int suffixBytes, int multiple) {
        return new InputFraming(skip, prefixBytes, suffixBytes, multiple, anyVersion, type);
    }

    /** Returns the same with a file header. */
    public InputFraming behind(int fileHeader) {
        return new InputFraming(fileHeader, prefix, suffix, align, anyVersion, type);
    }

    /** Returns what lies around each unit of one kind of input. A link's own is that of its packets, not of its frames. */
    public SpaceFraming of(Link link, InputKind kind) {
        SpaceFraming base = kind.isFramed() ? SpaceFraming.PLAIN : aroundOf(link.framing());
        SpaceFraming framing = base.withFileHeader(
                        Objects.requireNonNullElse(skip, link.framing().fileHeader()))
                .withPrefix(Objects.requireNonNullElse(prefix, base.prefix()))
                .withSuffix(Objects.requireNonNullElse(suffix, base.suffix()))
                .withAlign(Objects.requireNonNullElse(align, base.align()));
        return anyVersion ? framing.withAnyVersion() : framing;
    }

    /** Tells whether a kind of input can lie so. Symbols have no units, and CADUs are found wherever they are. */
    public boolean suits(InputKind kind) {
        boolean trails = Objects.requireNonNullElse(suffix, 0) > 0 || Objects.requireNonNullElse(align, 1) > 1;
        return !(kind.hasMarkers() && (trails || type instanceof UnitFraming))
                && !(kind.isSymbols() && Objects.requireNonNullElse(prefix, 0) > 0);
    }

    /** Tells whether anything is said of what lies around each unit. */
    public boolean wrapsUnits() {
        return prefix != null || suffix != null || align != null;
    }

    /** Returns the flags that say this, leaving out those that change nothing. */
    public String flags() {
        StringJoiner flags = new StringJoiner(" ");
        if (type instanceof UnitFraming) {
            flags.add("--framing " + type);
        }
        add(flags, "--skip", skip, 0);
        add(flags, "--prefix", prefix, 0);
        add(flags, "--suffix", suffix, 0);
        add(flags, "--align", align, 1);
        return (anyVersion ? flags.add("--any-version") : flags).toString();
    }

    private static void add(StringJoiner flags, String flag, @Nullable Integer value, int usual) {
        if (value != null && value != usual) {
            flags.add(flag + " " + value);
        }
    }
}
