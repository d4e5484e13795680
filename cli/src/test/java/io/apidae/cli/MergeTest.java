package io.apidae.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.testing.Seeds;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code apidae merge}. */
class MergeTest {
    private static final String TIMED = """
            apidae: 1
            packets:
              Timed: {apid: 1, fields: [{name: time, type: u32, epoch: unix}, {name: crc, type: crc16}]}
              Plain: {apid: 2, fields: [{name: value, type: u8}]}
              Long: {apid: 3, join: {by: flags}, fields: [{name: time, type: u32, epoch: unix}, {name: rest, type: bytes, size: rest}]}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"viirs-100.pkts", "viirs-m4-m5.pkts", "noaa20-apid11.pkts"})
    void overlappingPiecesWithLossesMergeToTheirUnion(String name) throws IOException {
        List<byte[]> all = cut(Files.readAllBytes(Samples.real("snpp/" + name)));
        Seeds.each(8, seed -> {
            Random random = new Random(seed);
            TreeSet<Integer> union = new TreeSet<>();
            List<byte[]> pieces = new ArrayList<>();
            for (int count = 2 + random.nextInt(5); count > 0; count--) {
                int from = random.nextInt(all.size() - 8);
                List<Integer> kept = IntStream.range(from, from + 8 + random.nextInt(all.size() - from - 7))
                        .filter(i -> random.nextInt(10) > 0)
                        .boxed()
                        .toList();
                union.addAll(kept);
                pieces.add(Samples.join(kept.stream().map(all::get).toList()));
            }

            List<byte[]> merged = cut(merge(pieces, "--mission", "snpp").out());

            List<byte[]> expected = union.stream().map(all::get).toList();
            assertThat(byApid(merged)).isEqualTo(byApid(expected));
            // Groups are whole: the APID changes in mid-group no more often than a first packet is lost.
            assertThat(interruptions(merged))
                    .isLessThanOrEqualTo(IntStream.range(0, all.size())
                            .filter(i -> !continues(all.get(i)) && !union.contains(i))
                            .count());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"viirs-100.pkts", "viirs-m4-m5.pkts", "noaa20-apid11.pkts"})
    void shuffledPiecesGiveBackTheFileAsItWasSent(String name) throws IOException {
        List<byte[]> all = cut(Files.readAllBytes(Samples.real("snpp/" + name)));
        if (name.contains("m4-m5")) {
            // This file has each scan's engineering after bands that are later in time, so it is not in merged order.
            all.removeIf(packet -> PrimaryHeader.apid(packet, 0) == 826);
        }
        Seeds.each(3, seed -> {
            List<byte[]> pieces = new ArrayList<>();
            for (int from = 0; from < all.size(); from += all.size() / 7) {
                pieces.add(Samples.join(
                        all.subList(Math.max(0, from - 5), Math.min(all.size(), from + all.size() / 7))));
            }
            Collections.shuffle(pieces, new Random(seed));

            assertThat(merge(pieces, "--mission", "snpp").out()).isEqualTo(Samples.join(all));
        });
    }

    @Test
    void cadusAndPacketsMerge() throws IOException {
        byte[] cadus = Files.readAllBytes(Samples.real("snpp/viirs-65.cadu"));
        byte[] packets = Cli.pipe(cadus, "decode", "--mission", "snpp", "--format", "packets", "-")
                .out();

        Cli run = merge(
                List.of(Samples.join(cut(packets).subList(6, 12)), Arrays.copyOf(cadus, 50 * 1024)),
                "--mission",
                "snpp");

        assertThat(byApid(cut(run.out()))).isEqualTo(byApid(cut(packets)));
    }

    @Test
    void theCopyThatPassesItsChecksIsKeptAndADamagedOneOnlyWhereThereIsNoOther() throws IOException {
        List<byte[]> sent = IntStream.range(0, 10)
                .mapToObj(i -> timed(16_380 + i, 1000 + i))
                .toList();
        List<byte[]> first = damaged(sent, 0, 4, 7);

        Cli run = merge(List.of(Samples.join(first), Samples.join(damaged(sent, 5, 7))), "--schema", schema());

        assertThat(run.out()).isEqualTo(Samples.join(damaged(sent, 7)));
        assertThat(run.err()).contains("3 left out for a better copy", "1 damaged in every recording");
    }

    @Test
    void aGroupThatTwoRecordingsShareIsMadeWhole() throws IOException {
        List<byte[]> group =
                List.of(segment(1, 0, "000003e9"), segment(0, 1, "01"), segment(0, 2, "02"), segment(2, 3, "03"));
        byte[] early = Samples.join(timed(0, 1000), group.get(0), timed(1, 1001), group.get(1), timed(2, 1002));
        byte[] late =
                Samples.join(timed(2, 1002), group.get(1), group.get(2), timed(3, 1003), group.get(3), timed(4, 1004));

        byte[] merged = merge(List.of(late, early), "--schema", schema()).out();

        assertThat(HexFormat.of().formatHex(merged)).contains(HexFormat.of().formatHex(Samples.join(group)));
        assertThat(cut(merged)).hasSize(9);
    }

    @Test
    void countsThatComeRoundAreOtherPacketsEvenWithTheSameBytes() throws IOException {
        List<byte[]> sent = IntStream.range(0, 120_000)
                .mapToObj(i -> i % 2 == 0 ? timed(i / 2, i) : Samples.packet(2, i / 2 % 16_384, "07"))
                .toList();

        // More packets than are sorted in memory at a time.
        byte[] merged = merge(
                        List.of(Samples.join(sent.subList(50_000, 120_000)), Samples.join(sent.subList(0, 80_000))),
                        "--schema",
                        schema())
                .out();

        assertThat(byApid(cut(merged)).equals(byApid(sent))).isTrue();
    }

    @Test
    void itRefusesToOverwriteAnInputAndLeavesNoFileBehind() throws IOException {
        Path input = Files.write(folder.resolve("a.pkts"), timed(0, 1));
        Path empty = Files.write(folder.resolve("empty.pkts"), new byte[0]);

        assertThat(Cli.run("merge", input, "--schema", schema(), "--out", input, "--force")
                        .status())
                .isEqualTo(2);
        assertThat(Cli.run("merge", empty, "--schema", schema(), "--out", folder.resolve("none.pkts"))
                        .status())
                .isEqualTo(1);
        assertThat(Cli.run("merge", empty, input, "--schema", schema(), "--out", folder.resolve("b.pkts"))
                        .err())
                .contains("warning: " + empty);
        assertThat(Tables.files(folder)).containsExactlyInAnyOrder("a.pkts", "b.pkts", "empty.pkts", "timed.yaml");
    }

    private Path schema() throws IOException {
        return Files.writeString(folder.resolve("timed.yaml"), TIMED);
    }

    private Cli merge(List<byte[]> pieces, Object... flags) throws IOException {
        List<Object> call = new ArrayList<>(List.of("merge"));
        for (byte[] piece : pieces) {
            call.add(Files.write(folder.resolve("piece" + call.size()), piece));
        }
        call.addAll(List.of(flags));
        Cli run = Cli.run(call.toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private static byte[] timed(int count, int seconds) {
        byte[] packet = Samples.packet(1, count % 16_384, HexFormat.of().toHexDigits(seconds) + "0000");
        int crc = 0xFFFF;
        for (int bit = 0; bit < 80; bit++) {
            crc = (crc << 1) ^ (((crc >> 15 ^ packet[bit / 8] >> (7 - bit % 8)) & 1) * 0x1021);
        }
        return ByteBuffer.wrap(packet).putShort(10, (short) crc).array();
    }

    private static byte[] segment(int flags, int count, String hex) {
        byte[] packet = Samples.packet(3, count, hex);
        packet[2] = (byte) (flags << 6);
        return packet;
    }

    private static List<byte[]> damaged(List<byte[]> packets, int... which) {
        List<byte[]> copies = packets.stream().map(byte[]::clone).toList();
        IntStream.of(which).forEach(i -> copies.get(i)[7] = 0x55);
        return copies;
    }

    private static List<byte[]> cut(byte[] file) {
        List<byte[]> packets = new ArrayList<>();
        for (int at = 0; at < file.length; at += packets.get(packets.size() - 1).length) {
            packets.add(Arrays.copyOfRange(file, at, at + PrimaryHeader.packetLength(file, at)));
        }
        return packets;
    }

    private static Map<Integer, List<ByteBuffer>> byApid(List<byte[]> packets) {
        return packets.stream()
                .collect(Collectors.groupingBy(
                        packet -> PrimaryHeader.apid(packet, 0),
                        Collectors.mapping(ByteBuffer::wrap, Collectors.toList())));
    }

    private static boolean continues(byte[] packet) {
        return (PrimaryHeader.sequenceFlags(packet, 0) & 1) == 0;
    }

    private static long interruptions(List<byte[]> packets) {
        return IntStream.range(1, packets.size())
                .filter(i -> continues(packets.get(i))
                        && PrimaryHeader.apid(packets.get(i), 0) != PrimaryHeader.apid(packets.get(i - 1), 0))
                .count();
    }
}
