package io.apidae.benchmarks;

import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Link;
import io.apidae.runtime.link.Receiver;
import java.io.ByteArrayOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Turns real S-NPP CADUs, free of channel errors, into packets. An operation is a byte of input: ops/us is MB/s. Each
 * contender is fed the same 65 CADUs over and over as one stream, and so sees a gap where they start again.
 */
@State(Scope.Thread)
@Fork(2)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(CaduBenchmark.BYTES)
public class CaduBenchmark {
    static final int CADU_LENGTH = 1024;
    static final int BYTES = 65 * CADU_LENGTH;

    /** Of the file's 12 packets end to end, as its source publishes it. */
    private static final String PACKETS_MD5 = "5e11051d86c46ddc3500904c99bbe978";

    private static final Link SNPP = Link.builder("snpp")
            .sync(0x1ACFFC1D, 32)
            .randomized()
            .reedSolomon(223, 4, Link.Basis.DUAL, 0)
            .aosFrames(892)
            .build();

    private final byte[] file = Inputs.read("snpp/viirs-65.cadu");
    private final byte[][] cadus = Inputs.cut(file, CADU_LENGTH);
    private final ByteArrayOutputStream packets = new ByteArrayOutputStream();
    private final Receiver receiver = Receiver.of(SNPP, Input.CADU, packets::write);
    private final TmtcPeer tmtc = new TmtcPeer(packets::writeBytes);

    @Setup
    public void checkThatAllGiveTheSamePackets() throws NoSuchAlgorithmException {
        Agreement.require("the file's length", BYTES, file.length);
        // The second round shows that the repeats, which are what is timed, do the whole work too.
        for (int round = 0; round < 2; round++) {
            apidae();
            Agreement.require("the MD5 of Apidae's packets", PACKETS_MD5, md5OfPackets());
            tmtc();
            Agreement.require("the MD5 of tmtc's packets", PACKETS_MD5, md5OfPackets());
        }
    }

    @Benchmark
    public int apidae() {
        packets.reset();
        receiver.accept(file, 0, file.length);
        receiver.flush();
        return packets.size();
    }

    @Benchmark
    public int tmtc() {
        packets.reset();
        for (byte[] cadu : cadus) {
            tmtc.accept(cadu);
        }
        return packets.size();
    }

    private String md5OfPackets() throws NoSuchAlgorithmException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(packets.toByteArray()));
    }
}
