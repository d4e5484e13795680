package io.apidae.runtime.link;

import static io.apidae.runtime.link.Streams.join;
import static io.apidae.runtime.link.Streams.noise;
import static io.apidae.runtime.link.Streams.packet;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.testing.Seeds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packet streams that begin or end within a packet, or hold a packet that the sink does not expect. */
class CutPacketStreamTest {
    /** Read from their fifth byte, the shortest of these are a run of expected headers too. */
    @ParameterizedTest
    @ValueSource(strings = {"0102", "0000", "0001", "ffff", "4102", "00010002"})
    void aRunCutAnywhereGivesItsWholePacketsAndNoOthers(String data) {
        List<byte[]> sent = regular(data, 200);
        int size = sent.get(0).length;
        for (int head = 1; head <= size; head++) {
            for (int tail = 0; tail < size; tail++) {
                Reception got = expecting(size)
                        .feed(Arrays.copyOfRange(join(sent), head, 199 * size + tail))
                        .end();
                assertThat(Reception.describe(got.packets))
                        .as("less %d bytes, and %d of the last", head, tail)
                        .isEqualTo(Reception.describe(sent.subList(1, 199)));
            }
        }
    }

    @Test
    void aPauseReleasesThePacketsBehindAFalseHeader() {
        List<byte[]> sent = regular("0102", 20);
        for (int seed = 0; seed < 300; seed++) {
            byte[] before =
                    seed < 8 ? Arrays.copyOfRange(sent.get(0), seed + 1, 8) : noise(Seeds.of(seed) * 7919L, seed);
            Reception live = expecting(8).feed(join(before, join(sent.subList(1, 10))));
            live.receiver.flush();
            assertThat(Reception.describe(live.packets))
                    .as("seed %d", seed)
                    .isEqualTo(Reception.describe(sent.subList(1, 10)));
            live.feed(join(sent.subList(10, 20))).end().gave(sent.subList(1, 20));
        }
    }

    @Test
    void aPauseWithinAPacketThatCarriesOthersDoesNotBreakItUp() {
        List<byte[]> sent = new ArrayList<>(regular("0102", 10));
        byte[] dump = packet(300, 0, 86);
        System.arraycopy(join(sent), 0, dump, 6, 80);
        sent.add(5, dump);
        byte[] stream = join(sent);
        Reception live = expecting(8).feed(Arrays.copyOf(stream, 110));
        live.receiver.flush();
        live.feed(Arrays.copyOfRange(stream, 110, stream.length)).end().gave(sent);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 77, 2046})
    void anUnexpectedPacketIsDeliveredWhereverItStands(int apid) {
        for (int length = 7; length < 40; length++) {
            for (int others = 0; others < 5; others++) {
                for (int place = 0; place <= others; place++) {
                    List<byte[]> sent = new ArrayList<>(regular("0102", others));
                    byte[] odd = packet(apid, place, length);
                    sent.add(place, odd);
                    expecting(8).feed(join(sent)).end().gave(sent);
                    Arrays.fill(odd, 6, length, (byte) (length % 2));
                    expecting(8).feed(join(sent)).end().gave(sent);
                }
            }
        }
    }

    private static List<byte[]> regular(String hex, int count) {
        byte[] data = HexFormat.of().parseHex(hex);
        return IntStream.range(0, count)
                .mapToObj(i -> join(new byte[] {0, 1, (byte) 0xC0, (byte) i, 0, (byte) (data.length - 1)}, data))
                .toList();
    }

    private static Reception expecting(int size) {
        return new Reception(Link.builder("bare").build(), Input.PACKETS, 0) {
            @Override
            public boolean expects(int apid, int length) {
                return apid == 1 && length == size;
            }
        };
    }
}
