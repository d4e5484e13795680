package io.apidae.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Reads all 27 fields of real NOAA-20 APID 11 packets. An operation is a packet: ops/us is millions a second. */
@State(Scope.Thread)
@Fork(2)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(PacketBenchmark.PACKETS)
public class PacketBenchmark {
    static final int PACKETS = 7200;

    private final byte[] file = Inputs.read("snpp/noaa20-apid11.pkts");
    private final byte[][] packets = Inputs.cut(file, HandWrittenAttitude.LENGTH);
    private final HandWrittenAttitude flyweight = new HandWrittenAttitude();
    private final GeneratedAttitude generated = new GeneratedAttitude();
    private final YamcsPeer yamcs = new YamcsPeer(Inputs.folder().resolve("xtce/noaa20-apid11.xml"));

    @Setup
    public void checkThatAllGiveTheSameValues() {
        Agreement.require("the number of packets", PACKETS, packets.length);
        Agreement.require("the hand-written decoder's digest, against Yamcs's,", yamcs(), handWritten());
        Agreement.require("the generated decoder's digest, against Yamcs's,", yamcs(), generated());
    }

    @Benchmark
    public long generated() {
        return generated.digestOf(file);
    }

    @Benchmark
    public long handWritten() {
        byte[] bytes = file;
        long digest = 0;
        int offset = 0;
        while (offset < bytes.length) {
            int length = HandWrittenAttitude.packetLength(bytes, offset);
            if (flyweight.wrap(bytes, offset, length)) {
                digest = Digest.next(digest, flyweight.sumOfFields());
            }
            offset += length;
        }
        return digest;
    }

    @Benchmark
    public long kaitai(Kaitai kaitai) {
        return kaitai.peer.applyAsLong(file);
    }

    @Benchmark
    public long yamcs() {
        long digest = 0;
        for (byte[] packet : packets) {
            digest = Digest.next(digest, yamcs.sumOfFields(packet));
        }
        return digest;
    }

    /** The Kaitai Struct contender, which exists only once {@code benchmarks/run} has generated its parser. */
    @State(Scope.Thread)
    public static class Kaitai {
        private static final String PEER = "KaitaiPeer";

        private final ToLongFunction<byte[]> peer = load();

        @Setup
        public void checkThatItGivesTheSameValues(PacketBenchmark others) {
            Agreement.require("Kaitai Struct's digest, against Yamcs's,", others.yamcs(), others.kaitai(this));
        }

        static boolean isBuilt() {
            return Kaitai.class.getResource(PEER + ".class") != null;
        }

        @SuppressWarnings("unchecked")
        private static ToLongFunction<byte[]> load() {
            try {
                return Class.forName(Kaitai.class.getPackageName() + "." + PEER)
                        .asSubclass(ToLongFunction.class)
                        .getDeclaredConstructor()
                        .newInstance();
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("the Kaitai Struct parser is not built; use benchmarks/run", e);
            }
        }
    }
}
