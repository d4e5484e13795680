package io.apidae.runtime.link;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.apidae.runtime.packet.PacketSink;
import io.apidae.testing.Fuzz;
import io.apidae.testing.Seeds;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class UnitFramingTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final int RECORD = 40;

    enum Kind {
        FIXED,
        KISS,
        SLIP,
        COBS,
        LENGTH;

        UnitFraming framing() {
            return switch (this) {
                case FIXED -> UnitFraming.fixed(RECORD);
                case KISS -> UnitFraming.KISS;
                case SLIP -> UnitFraming.SLIP;
                case COBS -> UnitFraming.COBS;
                case LENGTH -> UnitFraming.length(0xB562, 2, 4, 2, ByteOrder.LITTLE_ENDIAN, 8);
            };
        }
    }

    /** The stuffed forms follow RFC 1055, the KISS protocol, and Cheshire and Baker's paper on COBS. */
    @ParameterizedTest
    @CsvSource({
        "SLIP, 01c0db02, c001dbdcdbdd02c0",
        "KISS, c0dc, c000dbdcdcc0",
        "COBS, 00, 010100",
        "COBS, 11220033, 031122023300",
        "COBS, 11000000, 021101010100"
    })
    void stuffsAsTheStandardsSay(Kind kind, String unit, String stuffed) throws IOException {
        assertThat(HEX.formatHex(send(kind.framing(), List.of(HEX.parseHex(unit)))))
                .isEqualTo(stuffed);
        assertThat(hex(headerless(kind.framing()).feed(HEX.parseHex(stuffed)).end().packets))
                .containsExactly(unit);
    }

    @Test
    void aLongestRunOfCobsMayEndWithOrWithoutAnEmptyOne() {
        String run = "7f".repeat(254);

        assertThat(hex(headerless(UnitFraming.COBS)
                        .feed(HEX.parseHex("ff" + run + "00ff" + run + "0100"))
                        .end()
                        .packets))
                .containsExactly(run, run);
    }

    @Test
    void kissTakesDataOnAnyPortAndNoOtherCommand() {
        Reception got = headerless(UnitFraming.KISS)
                .feed(HEX.parseHex("0102" + "c010aac0" + "c00132c0" + "c000dbffc0" + "c000bbc0" + "00cc"))
                .end();

        assertThat(hex(got.packets)).containsExactly("aa", "bb");
        assertThat(got.counts.bytesSkipped()).isEqualTo(2 + 3 + 2);
    }

    @Test
    void eachChunkIsADatagram() {
        Reception got = headerless(UnitFraming.DATAGRAM.with(SpaceFraming.PLAIN.withPrefix(1)));

        assertThat(hex(got.feed(HEX.parseHex("000102"))
                        .feed(HEX.parseHex("00"))
                        .feed(HEX.parseHex("0003"))
                        .end()
                        .packets))
                .containsExactly("0102", "03");
        assertThat(got.counts.bytesSkipped()).isOne();
    }

    @ParameterizedTest
    @EnumSource
    void unitsComeBackHoweverTheInputIsCut(Kind kind) {
        Seeds.each(100, seed -> {
            Random random = new Random(seed);
            List<byte[]> sent = units(kind, random);
            Reception got = headerless(kind.framing())
                    .feed(send(kind.framing(), sent), () -> 1 + random.nextInt(300))
                    .end();

            assertThat(hex(got.packets)).isEqualTo(hex(sent));
            assertThat(got.counts.bytesSkipped()).isZero();
        });
    }

    @ParameterizedTest
    @EnumSource
    void spacePacketsComeInThemToo(Kind kind) throws IOException {
        UnitFraming framing =
                kind.framing().with(SpaceFraming.PLAIN.withPrefix(6).withSuffix(2));
        List<byte[]> sent = Streams.without(Streams.packets(6, 12), 3);
        List<byte[]> units = List.of(sent.get(0), Streams.join(sent.subList(1, 3)), sent.get(3), sent.get(4));
        Reception got =
                new Reception(builder(framing)).feed(send(framing, units)).end();

        got.gave(sent);
        assertThat(got.confirmed()).hasSameSizeAs(sent);
        assertThat(got.counts.packetsMissing()).isOne();
    }

    @ParameterizedTest
    @EnumSource(names = {"KISS", "SLIP", "COBS"})
    void aChangedByteCostsAtMostTheUnitsThatItTouches(Kind kind) {
        Seeds.each(200, seed -> {
            Random random = new Random(seed);
            List<byte[]> sent = units(kind, random);
            int hit = random.nextInt(sent.size() - 1);
            byte[] damaged = send(kind.framing(), sent.subList(hit, hit + 1));
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 + random.nextInt(255));
            byte[] input = Streams.join(
                    send(kind.framing(), sent.subList(0, hit)),
                    damaged,
                    send(kind.framing(), sent.subList(hit + 1, sent.size())));

            // In COBS one zero both ends a unit and begins the next.
            List<byte[]> spared = Streams.without(sent, hit, kind == Kind.COBS ? hit + 1 : hit);
            assertThat(hex(headerless(kind.framing()).feed(input).end().packets))
                    .containsSubsequence(hex(spared));
        });
    }

    @Test
    void aDamagedLengthDoesNotSwallowTheUnitsBehindIt() {
        String good = "b56205010200aabbccdd";
        byte[] input = HEX.parseHex("2447" + "b56205010f00aabbccdd" + good.repeat(3));

        assertThat(hex(headerless(Kind.LENGTH.framing()).feed(input).end().packets))
                .containsExactly(good, good, good);
    }

    @ParameterizedTest
    @EnumSource
    void mutatedInputIsAccountedForAndReadAlikeInAnyChunks(Kind kind) {
        Fuzz.run(kind + " framing", 300, random -> {
            byte[] input = Fuzz.mutate(send(kind.framing(), units(kind, random)), random);
            Reception whole = headerless(kind.framing()).feed(input).end();
            Reception cut = headerless(kind.framing())
                    .feed(input, () -> 1 + random.nextInt(50))
                    .end();

            assertThat(hex(cut.packets)).isEqualTo(hex(whole.packets));
            assertThat(cut.counts.bytesSkipped()).isEqualTo(whole.counts.bytesSkipped());
            return whole.counts.bytesSkipped() == 0;
        });
    }

    @ParameterizedTest
    @EnumSource
    void aWarmReceiverAllocatesNothingEvenOnDamage(Kind kind) throws IOException {
        byte[] input = Streams.join(send(kind.framing(), units(kind, new Random(1))), Streams.noise(1, 10 * RECORD));
        Receiver receiver = builder(kind.framing()).build(new PacketSink() {
            @Override
            public void accept(byte[] bytes, int offset, int length) {}

            @Override
            public boolean definesHeaderless() {
                return true;
            }
        });
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 6; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int pass = 0; pass < 50; pass++) {
                receiver.accept(input, 0, input.length);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(least).isZero();
        assertThat(receiver.statistics().packets()).isGreaterThan(6 * 50 * 10);
    }

    /** Units that are rich in the bytes which the framings treat specially. */
    private static List<byte[]> units(Kind kind, Random random) {
        byte[] special = HEX.parseHex("00c0dbdcddb562ff");
        int plainness = 1 + random.nextInt(2) * 400;
        List<byte[]> units = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            byte[] unit = new byte[kind == Kind.FIXED ? RECORD : 8 + random.nextInt(600)];
            for (int at = 0; at < unit.length; at++) {
                unit[at] = random.nextInt(plainness + 1) == 0
                        ? special[random.nextInt(special.length)]
                        : (byte) (1 + random.nextInt(255));
            }
            kind.framing().stamp(unit, 0, unit.length);
            units.add(unit);
        }
        return units;
    }

    private static byte[] send(UnitFraming framing, List<byte[]> units) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (byte[] unit : units) {
            framing.write(unit, 0, unit.length, out);
        }
        return out.toByteArray();
    }

    private static Receiver.Builder builder(UnitFraming framing) {
        return Receiver.builder(Link.builder("units").build(), Input.PACKETS).framing(framing);
    }

    private static Reception headerless(UnitFraming framing) {
        return new Reception(builder(framing)) {
            @Override
            public boolean definesHeaderless() {
                return true;
            }

            @Override
            public boolean definesSpacePackets() {
                return false;
            }
        };
    }

    private static List<String> hex(List<byte[]> units) {
        return units.stream().map(HEX::formatHex).toList();
    }
}
