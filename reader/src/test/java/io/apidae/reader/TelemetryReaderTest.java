package io.apidae.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import io.apidae.missions.snpp.AttitudeEphemeris;
import io.apidae.missions.snpp.Snpp;
import io.apidae.runtime.Handlers;
import io.apidae.runtime.Packet;
import io.apidae.runtime.PacketCursor;
import io.apidae.runtime.PacketWriter;
import io.apidae.runtime.link.Input;
import io.apidae.runtime.link.Receiver;
import io.apidae.runtime.link.Transmitter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** On a synthetic pass of Suomi NPP. */
class TelemetryReaderTest {
    private static final int PACKETS = 3000;
    private static final List<Integer> COUNTS =
            IntStream.range(0, PACKETS).boxed().toList();

    @TempDir
    Path folder;

    private static byte[] pass(Input form, int packets) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Transmitter transmitter =
                Transmitter.of(new Snpp().link("hrd"), form == Input.PACKETS ? Input.CADU : form, out);
        PacketWriter writer = new Snpp().writer("AttitudeEphemeris");
        byte[] packet = new byte[100];
        for (int i = 0; i < packets; i++) {
            int length = writer.writeTo(packet, 0);
            if (form == Input.PACKETS) {
                out.write(packet, 0, length);
            } else {
                transmitter.send(0, packet, 0, length);
            }
        }
        if (form != Input.PACKETS) {
            transmitter.finish();
        }
        return out.toByteArray();
    }

    private Path file(byte[] bytes, String wrapping) throws IOException {
        Path file = folder.resolve("pass");
        try (OutputStream plain = Files.newOutputStream(file);
                OutputStream out = switch (wrapping) {
                    case "gzip" -> new GZIPOutputStream(plain);
                    case "bzip2" -> new BZip2CompressorOutputStream(plain);
                    case "xz" -> new XZOutputStream(plain, new LZMA2Options());
                    case "zip" -> new ZipOutputStream(plain);
                    default -> plain;
                }) {
            if (out instanceof ZipOutputStream zip) {
                zip.putNextEntry(new ZipEntry("pass"));
            }
            out.write(bytes);
        }
        return file;
    }

    @ParameterizedTest
    @CsvSource({"CADU, gzip", "CADU, none", "FRAMES, zip", "PACKETS, bzip2", "SOFT, xz"})
    void theKindAndTheCompressionAreFoundForHandlersAndCursorsAlike(Input form, String wrapping) throws IOException {
        Path file = file(pass(form, PACKETS), wrapping);
        List<AttitudeEphemeris> kept = new ArrayList<>();
        Set<Thread> threads = new HashSet<>();
        Summary summary = TelemetryReader.of(new Snpp())
                .read(
                        file,
                        new Handlers()
                                .on(AttitudeEphemeris.class, packet -> kept.add(packet.copy()))
                                .on(AttitudeEphemeris.class, packet -> threads.add(Thread.currentThread())));
        assertThat(kept.stream().map(Packet::sequenceCount)).isEqualTo(COUNTS);
        assertThat(threads).containsExactly(Thread.currentThread());
        assertThat(summary.input()).isEqualTo(form);
        assertThat(summary.isDamaged()).isFalse();
        assertThat(summary.toString()).contains("3000 packets");
        List<Integer> pulled = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file);
                PacketCursor cursor = TelemetryReader.of(new Snpp()).open(in)) {
            while (cursor.next()) {
                pulled.add(cursor.packet().sequenceCount());
            }
            assertThat(cursor.statistics()).hasToString(summary.statistics().toString());
            assertThatThrownBy(cursor::packet).isInstanceOf(NoSuchElementException.class);
        }
        assertThat(pulled).isEqualTo(COUNTS);
    }

    @Test
    void aCutGzipFileGivesWhatItHoldsAndIsDamaged() throws IOException {
        byte[] packed = Files.readAllBytes(file(pass(Input.CADU, PACKETS), "gzip"));
        List<String> said = new ArrayList<>();
        Summary summary = TelemetryReader.of(new Snpp())
                .listener(said::add)
                .read(new ByteArrayInputStream(packed, 0, packed.length / 2), new Handlers());
        assertThat(summary.statistics().packets()).isBetween(1000L, 2000L);
        assertThat(summary.isDamaged()).isTrue();
        assertThat(said).anyMatch(line -> line.startsWith("warning: the stream"));
    }

    @Test
    void whatCannotBeReadOrHoldsNoPacketIsAnIoException() throws IOException {
        TelemetryReader reader = TelemetryReader.of(new Snpp()).listener(line -> {});
        assertThatThrownBy(() -> reader.read(folder.resolve("absent"), new Handlers()))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("absent: no such file");
        Path empty = file(new byte[0], "none");
        assertThatThrownBy(() -> reader.read(empty, new Handlers()))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("empty");
        try (PacketCursor cursor = reader.open(empty)) {
            assertThatThrownBy(cursor::next).isInstanceOf(IOException.class).hasMessageContaining("empty");
        }
    }

    @Test
    void aReceiverTakesFilesAndBuffersOfEveryKind() throws IOException {
        byte[] cadus = pass(Input.CADU, PACKETS);
        String expected = new Snpp()
                .hrd(Input.CADU, new Handlers())
                .read(file(cadus, "none"))
                .toString();
        assertThat(expected).contains("3000 packets;");
        ByteBuffer sliced = ByteBuffer.wrap(new byte[cadus.length + 9])
                .position(4)
                .slice()
                .position(5)
                .put(cadus)
                .position(5);
        for (ByteBuffer buffer : List.of(
                sliced,
                ByteBuffer.wrap(cadus).asReadOnlyBuffer(),
                ByteBuffer.allocateDirect(cadus.length).put(cadus).flip())) {
            Receiver receiver = new Snpp().hrd(Input.CADU, new Handlers());
            receiver.accept(buffer);
            receiver.finish();
            assertThat(buffer.hasRemaining()).isFalse();
            assertThat(receiver.statistics()).hasToString(expected);
        }
    }

    @Test
    void lambdasAndCursorsAllocateNothingPerPacket() throws IOException {
        byte[] cadus = pass(Input.CADU, 120_000);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] marks = new long[12];
        int[] seen = {0};
        Consumer<Packet> mark = packet -> {
            if (seen[0]++ % 10_000 == 0) {
                marks[seen[0] / 10_000] = threads.getCurrentThreadAllocatedBytes();
            }
        };
        TelemetryReader.of(new Snpp())
                .read(new ByteArrayInputStream(cadus), new Handlers().on(AttitudeEphemeris.class, mark));
        assertThat(leastStep(marks)).isZero();
        seen[0] = 0;
        try (PacketCursor cursor = TelemetryReader.of(new Snpp()).open(new ByteArrayInputStream(cadus))) {
            while (cursor.next()) {
                mark.accept(cursor.packet());
            }
        }
        assertThat(leastStep(marks)).isZero();
    }

    /** The JVM may allocate in any one stretch, when it compiles. */
    private static long leastStep(long[] marks) {
        assertThat(marks).doesNotContain(0);
        return IntStream.range(1, marks.length)
                .mapToLong(i -> marks[i] - marks[i - 1])
                .min()
                .orElseThrow();
    }
}
