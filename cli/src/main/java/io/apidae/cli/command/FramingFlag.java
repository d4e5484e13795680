package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.runtime.link.PacketFraming;
import io.apidae.runtime.link.SpaceFraming;
import io.apidae.runtime.link.UnitFraming;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --framing}, for the commands that read or write a stream. */
final class FramingFlag {
    @Option(
            names = "--framing",
            paramLabel = "TYPE",
            description =
                    "space, datagram (UDP, or a line of hex text), kiss, slip, cobs or fixed:BYTES. Default: the link's.")
    @Nullable
    String name;

    /** Returns the framing, or null if the flag was not given. */
    @Nullable
    PacketFraming framing() {
        if (name == null) {
            return null;
        }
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
                throw CommandException.wrongCall(
                        "--framing is space, datagram, kiss, slip, cobs or, as in fixed:128, a record's bytes, not '"
                                + name + "'"
                                + (type.startsWith("length")
                                        ? "; a marker and a length are given in a link's 'framing'"
                                        : ""));
        };
    }
}
