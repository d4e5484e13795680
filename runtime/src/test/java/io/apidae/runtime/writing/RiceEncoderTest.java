package io.apidae.runtime.writing;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.bits.Bits;
import io.apidae.runtime.codec.RiceDecoder;
import io.apidae.testing.Seeds;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RiceEncoderTest {
    private static final int[] REFERENCES = {1, 2, 7, 64, 65, 128, 200};

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 8, 9, 15, 16, 17, 31, 32})
    void libaecAndOurDecoderGiveBackWhatItEncoded(int bits, @TempDir Path folder) throws Exception {
        boolean hasAec = Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(entry -> Files.isExecutable(Path.of(entry, "aec")));
        Assumptions.assumeTrue(hasAec, "no aec on the path; it is in Debian's libaec-tools");
        Random random = Seeds.random(bits);
        for (int round = 0; round < Seeds.rounds(bits > 4 ? 32 : 64); round++) {
            int kind = round % 16;
            boolean padded = (round & 16) != 0;
            boolean restricted = bits <= 4 && (round & 32) != 0;
            boolean signed = (kind & 1) != 0;
            boolean predicted = (kind & 2) != 0;
            int block = 8 << (kind >> 2);
            int reference = REFERENCES[random.nextInt(REFERENCES.length)];
            NumberSlot samples = samples(bits, block, random);
            RiceEncoder encoder = new RiceEncoder(bits, signed, block, reference, predicted);
            RiceDecoder decoder = new RiceDecoder(bits, signed, block, reference, predicted);
            if (padded) {
                encoder.pad();
                decoder.padded();
            }
            if (restricted) {
                encoder.restrict();
                decoder.restricted();
            }
            int size = encoder.encode(samples, samples.length());

            String options = "-d -m -n" + bits + " -j" + block + " -r" + reference + (signed ? " -s" : "")
                    + (predicted ? "" : " -N") + (padded ? " -p" : "") + (restricted ? " -t" : "");
            byte[] plain = aec(options, Arrays.copyOf(encoder.bytes(), size), folder);

            assertThat(decoder.decode(encoder.bytes(), 0, size, samples.length()))
                    .as(options)
                    .isTrue();
            int width = bits > 16 ? 32 : bits > 8 ? 16 : 8;
            assertThat(IntStream.range(0, samples.length())
                            .filter(i -> (Bits.unsigned(plain, 0, i * width, width) & Fit.mask(bits)) != samples.get(i)
                                    || (decoder.sample(i) & Fit.mask(bits)) != samples.get(i)))
                    .as(options)
                    .isEmpty();
        }
    }

    private static byte[] aec(String options, byte[] stream, Path folder) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(("aec " + options).split(" ", -1)));
        command.add(Files.write(folder.resolve("coded"), stream).toString());
        command.add(folder.resolve("plain").toString());
        assertThat(new ProcessBuilder(command).start().waitFor()).as(options).isZero();
        return Files.readAllBytes(folder.resolve("plain"));
    }

    /** Stretches that are flat, nearly flat or noisy, at the ends of the range and within it. */
    private static NumberSlot samples(int bits, int block, Random random) {
        NumberSlot samples = new NumberSlot("samples");
        for (int stretch = 0; stretch < 12; stretch++) {
            int style = random.nextInt(4);
            long level = new long[] {0, -1, 1L << (bits - 1), random.nextLong()}[random.nextInt(4)];
            int shift = 63 - random.nextInt(bits);
            for (int left = 1 + random.nextInt(block * (style == 0 ? 90 : 6)); left > 0; left--) {
                long noise = style == 0 ? 0 : style == 1 ? random.nextInt(8) / 7 : random.nextLong() >>> shift;
                samples.set(samples.length(), (level ^ noise) & Fit.mask(bits));
            }
        }
        return samples;
    }
}
