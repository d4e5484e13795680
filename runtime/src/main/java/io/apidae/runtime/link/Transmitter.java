package io.apidae.runtime.link;

import io.apidae.runtime.annotation.Nullable;
import io.apidae.runtime.frame.CaduWriter;
import io.apidae.runtime.frame.FramePacker;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.symbol.CodewordBlock;
import io.apidae.runtime.symbol.CodewordWriter;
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
    private final FramePacker frames;
    private final @Nullable SymbolWriter symbols;
    private final boolean isRaw;

    private Transmitter(Link link, Input form, OutputStream out) {
        CodewordBlock block = form == Input.FRAMES ? null : link.codewordBlock();
        SymbolFormat format = form == Input.CADU && block != null ? SymbolFormat.BITS : form.symbolFormat();
        symbols = format == null
                ? null
                : new SymbolWriter(format, link.isNrzM(), link.puncturing(), link.invertsG2(), out);
        FramePacker.Output output;
        if (form == Input.FRAMES) {
            output = (frame, size) -> out.write(frame, 0, size);
        } else if (block != null && symbols != null) {
            output = new CodewordWriter(block, link.slicedMarker(), symbols);
        } else {
            output = new CaduWriter(link.requireMarker(), link.newCodeblock(), symbols == null ? out : symbols);
        }
        int spacecraft = link.spacecraft().isEmpty() ? 0 : link.spacecraft().get(0);
        frames = FramePacker.of(
                link.requireFormat(),
                spacecraft,
                link.counting(),
                link.framing().envelope(0),
                output);
        isRaw = link.hasRawFrames();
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
     * Adds one whole packet to a virtual channel, and writes the frames that it fills. On a link of raw frames the
     * channel is 0, and any bytes are a packet; zeros fill up its frame.
     *
     * @throws IllegalArgumentException if there is no such channel, or the packet's header gives another length
     */
    public void send(int channel, byte[] packet, int offset, int length) throws IOException {
        send(channel, 0, packet, offset, length);
    }

    /** The same on one of a USLP channel's MAPs, 0 to 15. A change of MAP fills up the frame that was begun. */
    public void send(int channel, int map, byte[] packet, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, packet.length);
        if (!isRaw && length <= PrimaryHeader.SIZE) {
            throw new IllegalArgumentException("the packet is " + length + " bytes, but the shortest is 7");
        }
        int declared = isRaw ? length : PrimaryHeader.packetLength(packet, offset);
        if (declared != length) {
            throw new IllegalArgumentException("the packet is " + length + " bytes, but its header says " + declared);
        }
        frames.write(channel, map, packet, offset, length);
    }

    /** Writes a frame of idle data, on channel 63 or in TM 7. Raw frames and those of any length have none. */
    public void sendIdleFrame() throws IOException {
        frames.writeIdleFrame();
    }

    /** Fills up and writes every frame that was begun. The stream stays open, and more packets may follow. */
    public void finish() throws IOException {
        frames.flush();
        if (symbols != null) {
            symbols.finish();
        }
    }
}
