package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.reader.input.InputFraming;
import io.apidae.runtime.link.PacketFraming;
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
        try {
            return InputFraming.typeNamed(name);
        } catch (IllegalArgumentException e) {
            throw CommandException.wrongCall("--" + e.getMessage());
        }
    }
}
