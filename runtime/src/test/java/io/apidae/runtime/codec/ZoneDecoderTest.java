package io.apidae.runtime.codec;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.testing.Seeds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZoneDecoderTest {
    @ParameterizedTest
    @CsvSource({"8,true", "8,false", "16,true", "16,false", "32,true", "32,false"})
    void unpacksWhatWasPackedBitByBitAndRefusesAnyOtherSize(int wordBits, boolean lsbFirst) {
        Random random = Seeds.random(wordBits);
        for (int round = 0; round < Seeds.rounds(200); round++) {
            boolean signed = random.nextBoolean();
            int[] zones = new int[2 + 2 * random.nextInt(6)];
            List<Integer> sent = new ArrayList<>();
            BitSet stream = new BitSet();
            int bits = 0;
            for (int z = 0; z < zones.length; z += 2) {
                zones[z] = 1 + random.nextInt(9);
                int width = 1 + random.nextInt(32);
                zones[z + 1] = width;
                for (int i = 0; i < zones[z]; i++) {
                    int sample = signed ? random.nextInt() >> (32 - width) : random.nextInt() >>> (32 - width);
                    sent.add(sample);
                    for (int b = 0; b < width; b++) {
                        stream.set(bits++, (sample >> (lsbFirst ? b : width - 1 - b) & 1) != 0);
                    }
                }
            }
            int length = (bits + wordBits - 1) / wordBits * wordBits / 8;
            byte[] bytes = new byte[1 + length];
            stream.stream().forEach(bit -> {
                int place = lsbFirst ? bit ^ (wordBits - 1) : bit;
                bytes[1 + place / 8] |= (byte) (0x80 >> place % 8);
            });

            ZoneDecoder decoder = new ZoneDecoder(signed, wordBits, lsbFirst);
            assertThat(decoder.decode(bytes, 1, length, zones)).isTrue();
            assertThat(IntStream.range(0, decoder.count()).map(decoder::sample)).isEqualTo(sent);
            assertThat(decoder.decode(bytes, 1, length - 1, zones)).isFalse();
            assertThat(decoder.decode(bytes, 0, length + 1, zones)).isFalse();
            assertThat(decoder.count()).isZero();
        }
    }
}
