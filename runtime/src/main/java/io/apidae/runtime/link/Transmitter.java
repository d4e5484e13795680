package io.apidae.runtime.link;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.frame.CaduWriter;
import io.apidae.runtime.frame.FrameWriter;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.symbol.SymbolFormat;
import io.apidae.runtime.symbol.SymbolWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/**
 * The reverse of a {@link Receiver}: packs packets into a link's frames, CADUs or symbols. Frames bear the link's
 * first spacecraft, or 0, and count from 0. A transmitter serves one thread.
 */
public final class Transmitter {
    private final FrameWriter frames;
    private final @Nullable CaduWriter cadus;

    private Transmitter(Link link, Input form, OutputStream out) {
        int spacecraft = link.spacecraft().isEmpty() ? 0 : link.spacecraft().get(0);
        SymbolFormat symbols = form.symbolFormat();
        OutputStream bits = symbols == null
                ? out
                : new SymbolWriter(symbols, link.isNrzM(), link.isConvolutional(), link.invertsG2(), out);
        cadus = form == Input.FRAMES ? null : new CaduWriter(link.requireMarker(), link.newCodeblock(), bits);
        frames = new FrameWriter(
                link.requireFormat(),
                spacecraft,
                link.counting(),
                link.framing().envelope(0),
                cadus == null ? out::write : cadus);
    }

    /**
     * Makes a transmitter of frames, CADUs or symbols. Symbols have no noise: signed bytes are 64 or -64, offset bytes
     * 192 or 64, and floats 1 or -1.
     *
     * @throws IllegalArgumentException for packets, records, or a form that the link does not support
     */
    public static Transmitter of(Link link, Input form, OutputStream out) {
        if (form == Input.PACKETS || form == Input.RECORDS) {
            throw new IllegalArgumentException("a transmitter writes frames, CADUs or symbols, not " + form);
        }
        return new Transmitter(link, form, Objects.requireNonNull(out, "out"));
    }

    /**
     * Adds one whole packet to a virtual channel, and writes the frames that it fills.
     *
     * @throws IllegalArgumentException if there is no such channel, or the packet's header gives another length
     */
    public void send(int channel, byte[] packet, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, packet.length);
        if (length <= PrimaryHeader.SIZE) {
            throw new IllegalArgumentException("the packet is " + length + " bytes, but the shortest is 7");
        }
        int declared = PrimaryHeader.packetLength(packet, offset);
        if (declared != length) {
            throw new IllegalArgumentException("the packet is " + length + " bytes, but its header says " + declared);
        }
        frames.write(channel, packet, offset, length);
    }

    /** Writes a frame of idle data, on channel 63 in AOS and 7 in TM. */
    public void sendIdleFrame() throws IOException {
        frames.writeIdleFrame();
    }

    /** Fills up and writes every frame that was begun. The stream stays open, and more packets may follow. */
    public void finish() throws IOException {
        frames.flush();
        if (cadus != null) {
            cadus.finish();
        }
    }
}
