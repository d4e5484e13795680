package io.apidae.runtime.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import io.apidae.testing.Seeds;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiceDecoderTest {
    private static final int[] REFERENCES = {1, 2, 7, 64, 65, 128, 200, 4096};

    static IntStream widths() {
        return IntStream.rangeClosed(1, 32);
    }

    @ParameterizedTest
    @MethodSource("widths")
    void givesBackWhatLibaecEncodedAndSurvivesItsDamage(int bits, @TempDir Path folder) throws Exception {
        assumeAec();
        Random random = Seeds.random(bits);
        for (int trial = 0; trial < Seeds.rounds(16); trial++) {
            int kind = trial % 16;
            Coding coding =
                    new Coding(bits, (kind & 1) != 0, 8 << (kind >> 2), REFERENCES[random.nextInt(8)], (kind & 2) != 0);
            int[] sent = samples(coding, random);
            byte[] stream = coding.encode(sent, folder);
            RiceDecoder decoder = coding.decoder();
            byte[] padded = new byte[stream.length + 20];
            random.nextBytes(padded);
            System.arraycopy(stream, 0, padded, 3, stream.length);

            assertThat(decoder.decode(padded, 3, stream.length, sent.length))
                    .as("%s", coding)
                    .isTrue();
            assertThat(Arrays.mismatch(read(decoder, sent.length), sent))
                    .as("%s", coding)
                    .isEqualTo(-1);
            assertThat(decoder.decode(padded, 3, stream.length - 1, sent.length))
                    .as("cut %s", coding)
                    .isFalse();
            for (int round = 0; round < 4; round++) {
                stream[random.nextInt(stream.length)] ^= (byte) (1 + random.nextInt(255));
                assertRefusedOrInRange(coding, stream, sent.length);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 8, 13, 32})
    void givesBackPaddedAndRestrictedStreamsOfLibaec(int bits, @TempDir Path folder) throws Exception {
        assumeAec();
        Random random = Seeds.random(bits);
        for (int kind = 0; kind < (bits > 4 ? 4 : 12); kind++) {
            Coding coding = new Coding(
                    bits, (kind & 1) != 0, 8 << random.nextInt(4), REFERENCES[1 + random.nextInt(4)], (kind & 2) != 0);
            int[] all = samples(coding, random);
            int[] sent = Arrays.copyOf(all, Math.min(all.length, 6 * coding.block() * coding.reference()));
            boolean padded = kind < 8;
            String[] options = kind >= 4 ? new String[] {"-t"} : new String[0];
            byte[] stream = padded ? coding.encodePadded(sent, folder, options) : coding.encode(sent, folder, options);
            RiceDecoder decoder = padded ? coding.decoder().padded() : coding.decoder();
            decoder = kind >= 4 ? decoder.restricted() : decoder;
            assertThat(decoder.decode(stream, 0, stream.length, sent.length))
                    .as("%s %d", coding, kind)
                    .isTrue();
            assertThat(read(decoder, sent.length)).as("%s %d", coding, kind).isEqualTo(sent);
        }
    }

    @Test
    void noticesPaddingAndTakesNoFillForIt(@TempDir Path folder) throws Exception {
        assumeAec();
        Random random = Seeds.random(1);
        Coding coding = new Coding(12, false, 16, 2, true);
        RiceDecoder decoder = coding.decoder();
        int noticed = 0;
        for (int round = 0; round < 40; round++) {
            int level = random.nextInt(2000);
            int[] sent = random.ints(32 * (round < 20 ? 16 : 2 + round % 3), level, level + (4 << round % 8))
                    .toArray();
            byte[] padded = coding.encodePadded(sent, folder);
            boolean taken = decoder.decode(padded, 0, padded.length, sent.length);
            assertThat(decoder.seemsPadded()).isEqualTo(!taken);
            noticed += round < 20 && !taken ? 1 : 0;

            byte[] plain = coding.encode(sent, folder);
            for (int trial = 0; trial < 200; trial++) {
                byte[] filled = new byte[plain.length + trial % 20];
                random.nextBytes(filled);
                System.arraycopy(plain, 0, filled, 0, plain.length);
                assertThat(decoder.decode(filled, 0, filled.length, sent.length))
                        .isTrue();
                assertThat(Arrays.mismatch(read(decoder, sent.length), sent)).isEqualTo(-1);
            }
        }
        assertThat(noticed).as("of 20 streams of 16 intervals").isGreaterThanOrEqualTo(18);
    }

    @Test
    void refusesPaddingThatIsNotZeros() {
        RiceDecoder decoder = new RiceDecoder(2, false, 8, 1, false).padded();
        assertThat(decoder.decode(stream("0000 1 000 0000 1"), 0, 2, 16)).isTrue();
        assertThat(decoder.decode(stream("0000 1 001 0000 1"), 0, 2, 16)).isFalse();
    }

    @Test
    void refusesRubbishOrKeepsItInRange() {
        Random random = Seeds.random(121);
        int accepted = 0;
        for (int round = 0; round < Seeds.rounds(20_000); round++) {
            Coding coding = new Coding(
                    1 + random.nextInt(32),
                    random.nextBoolean(),
                    8 << random.nextInt(4),
                    REFERENCES[random.nextInt(8)],
                    random.nextBoolean());
            byte[] stream = new byte[random.nextInt(100)];
            int sparse = random.nextInt(3);
            for (int i = 0; i < stream.length; i++) {
                stream[i] = (byte) (random.nextInt(1 + 2 * sparse) == 0 ? random.nextInt() : 0);
            }
            accepted += assertRefusedOrInRange(coding, stream, 1 + random.nextInt(60)) ? 1 : 0;
        }
        assertThat(accepted).isBetween(Seeds.rounds(1000), Seeds.rounds(19_000));
    }

    /** Streams of 2-bit samples in blocks of 8, with 4 blocks to an interval, written by hand from the standard. */
    @ParameterizedTest
    @CsvSource({
        "001 0001 1111111, true, a high part of 3",
        "001 00001 1111111, false, a high part of 4",
        "100 11111111 011 000 000 000 000 000 000 000, true, low bits of 3",
        "100 11111111 100 000 000 000 000 000 000 000, false, low bits of 4",
        "0001 0000001 111, true, a pair of 3 and 0",
        "0001 00000000001 111, false, a pair of 4 and 0",
        "0000 0001, true, four zero blocks",
        "0000 000001, false, five zero blocks",
        "0000 0000, false, no end to the count"
    })
    void tellsTheLargestValuesFromImpossibleOnes(String bits, boolean good, String what) {
        byte[] stream = stream(bits);
        assertThat(new RiceDecoder(2, false, 8, 4, false).decode(stream, 0, stream.length, 8))
                .as(what)
                .isEqualTo(good);
    }

    @Test
    void keepsNoSamplesAfterAFailureOrACountOfZero() {
        RiceDecoder decoder = new RiceDecoder(8, false, 8, 128, true);
        byte[] stream = stream("0000 00101010 00001");
        for (int count : new int[] {0, -1, 513, Integer.MAX_VALUE}) {
            assertThat(decoder.decode(stream, 0, stream.length, 512)).isTrue();
            assertThat(read(decoder, 512)).containsOnly(42);
            assertThat(decoder.decode(stream, 0, stream.length, count)).isEqualTo(count == 0);
            assertThatThrownBy(() -> decoder.sample(0)).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @Test
    void allocatesNothingOnceWarmEvenForAnAbsurdCount() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        RiceDecoder rice = new RiceDecoder(8, false, 8, 128, true);
        ZoneDecoder zones = new ZoneDecoder(true, 8, true);
        byte[] stream = stream("0000 00101010 00001");
        int[] table = {2, 12};
        long least = Long.MAX_VALUE;
        boolean right = true;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            right &= rice.decode(stream, 0, 3, 512) && !rice.decode(stream, 0, 3, 1 << 30);
            right &= zones.decode(stream, 0, 3, table);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(right).isTrue();
        assertThat(least).isZero();
    }

    private static void assumeAec() {
        assumeTrue(
                Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .anyMatch(entry -> Files.isExecutable(Path.of(entry, "aec"))),
                "no aec on the path; it is in Debian's libaec-tools");
    }

    private static boolean assertRefusedOrInRange(Coding coding, byte[] stream, int count) {
        RiceDecoder decoder = coding.decoder();
        if (!decoder.decode(stream, 0, stream.length, count)) {
            return false;
        }
        assertThat(Arrays.stream(read(decoder, count)).allMatch(x -> coding.narrow(x) == x))
                .as("%s", coding)
                .isTrue();
        return true;
    }

    private static byte[] stream(String bits) {
        String digits = bits.replace(" ", "");
        byte[] marked = new BigInteger("1" + digits + "0".repeat(-digits.length() & 7), 2).toByteArray();
        return Arrays.copyOfRange(marked, 1, marked.length);
    }

    private static int[] read(RiceDecoder decoder, int count) {
        return IntStream.range(0, count).map(decoder::sample).toArray();
    }

    /** Stretches that are flat, nearly flat, noisy or at the ends of the range, so that every option is chosen. */
    private static int[] samples(Coding coding, Random random) {
        int[] samples = new int[1 + random.nextInt(200 * coding.block())];
        int half = 1 << (coding.bits() - 1);
        for (int at = 0; at < samples.length; ) {
            int style = random.nextInt(4);
            int end = Math.min(samples.length, at + 1 + random.nextInt(coding.block() * (style == 0 ? 90 : 6)));
            int level = new int[] {0, 0, -1, half, half - 1, random.nextInt()}[random.nextInt(6)];
            int shift = 31 - random.nextInt(coding.bits());
            for (; at < end; at++) {
                int noise = style == 1 ? random.nextInt(8) / 7 : random.nextInt() >>> shift;
                samples[at] = coding.narrow(style == 0 ? level : level ^ noise);
            }
        }
        return samples;
    }

    private record Coding(int bits, boolean signed, int block, int reference, boolean predicted) {
        RiceDecoder decoder() {
            return new RiceDecoder(bits, signed, block, reference, predicted);
        }

        int narrow(int value) {
            return signed ? value << -bits >> -bits : value << -bits >>> -bits;
        }

        /** As it is usually built, libaec pads only when it decodes; so each interval is encoded as a stream of its own. */
        byte[] encodePadded(int[] samples, Path folder, String... options) throws IOException, InterruptedException {
            ByteArrayOutputStream stream = new ByteArrayOutputStream();
            for (int at = 0; at < samples.length; at += block * reference) {
                int end = Math.min(samples.length, at + block * reference);
                stream.write(encode(Arrays.copyOfRange(samples, at, end), folder, options));
            }
            return stream.toByteArray();
        }

        byte[] encode(int[] samples, Path folder, String... options) throws IOException, InterruptedException {
            ByteArrayOutputStream plain = new ByteArrayOutputStream();
            for (int sample : samples) {
                for (int shift = bits > 16 ? 24 : bits > 8 ? 8 : 0; shift >= 0; shift -= 8) {
                    plain.write(sample << -bits >>> -bits >>> shift);
                }
            }
            List<String> command = new ArrayList<>(List.of("aec", "-m", "-n" + bits, "-j" + block, "-r" + reference));
            command.addAll(List.of(options));
            if (signed) {
                command.add("-s");
            }
            if (!predicted) {
                command.add("-N");
            }
            Path coded = folder.resolve("coded");
            command.add(
                    Files.write(folder.resolve("plain"), plain.toByteArray()).toString());
            command.add(coded.toString());
            assertThat(new ProcessBuilder(command).start().waitFor())
                    .as("%s", command)
                    .isZero();
            return Files.readAllBytes(coded);
        }
    }
}
