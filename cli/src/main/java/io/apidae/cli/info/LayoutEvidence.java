package io.apidae.cli.info;

import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketHandler;
import io.apidae.runtime.Status;
import io.apidae.runtime.link.Statistics;
import io.apidae.runtime.packet.PrimaryHeader;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;

/** Weighs whether packets are a mission's. A layout that would take any bytes is no evidence, whatever its APID. */
final class LayoutEvidence implements PacketHandler {
    private static final int FORGERIES = 8;

    private final Map<String, Boolean> choosy = new HashMap<>();
    private long telling;

    /** Whether most packets fit the mission's layouts, some of them layouts that could have refused. */
    boolean isConvincing(Statistics counts) {
        long decoded = counts.packets() - counts.packetsRejected() - counts.packetsUnmatched();
        return telling > 0 && 2 * decoded > counts.packets();
    }

    @Override
    public void onPacket(Packet packet) {
        telling += choosy.computeIfAbsent(packet.packetName(), name -> refusesForgeries(packet)) ? 1 : 0;
    }

    /** Offers the decoder this packet's header ahead of a few longer bodies of noise. */
    private static boolean refusesForgeries(Packet decoder) {
        byte[] bytes = decoder.packetBytes();
        int offset = decoder.packetOffset();
        int length = decoder.packetLength();
        Random noise = new Random(0);
        boolean refused = true;
        for (int more = 1; more <= FORGERIES; more++) {
            byte[] forged = new byte[Math.min(length + more, PrimaryHeader.MAX_PACKET_LENGTH)];
            noise.nextBytes(forged);
            System.arraycopy(bytes, offset, forged, 0, PrimaryHeader.SIZE - Short.BYTES);
            ByteBuffer.wrap(forged)
                    .putShort(PrimaryHeader.SIZE - Short.BYTES, (short) (forged.length - PrimaryHeader.SIZE - 1));
            refused &= decoder.tryWrap(forged, 0, forged.length) != Status.OK;
        }
        decoder.tryWrap(bytes, offset, length); // The dispatcher may still read it.
        return refused;
    }
}
