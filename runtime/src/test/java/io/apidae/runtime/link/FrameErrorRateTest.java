package io.apidae.runtime.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.testing.Seeds;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The whole receiver, which has to find marker, level and orientation, on synthetic Gaussian noise. */
class FrameErrorRateTest {
    private static final double ALLOWED_DB = 0.1;
    private static final int LONG_FRAMES = 20_000;

    /** A code and the Eb/N0 published for a frame error rate of 1e-4. The sources are in docs/codes.md. */
    record Published(String code, int bits, double decibels) {}

    record Point(double decibels, int frames, int lost, int wrong) {}

    static List<Published> published() {
        return Stream.of(
                        "turbo-1/2 1784 1.47",
                        "turbo-1/3 1784 0.8",
                        "turbo-1/4 1784 0.59",
                        "turbo-1/6 1784 0.29",
                        "turbo-1/2 8920 1.1",
                        "turbo-1/3 8920 0.4",
                        "turbo-1/4 8920 0.15",
                        "turbo-1/6 8920 -0.1",
                        "ar4ja-1/2 1024 1.7",
                        "ar4ja-2/3 1024 2.6",
                        "ar4ja-4/5 1024 3.7",
                        "ar4ja-1/2 4096 1.2",
                        "ar4ja-2/3 4096 2.0",
                        "ar4ja-4/5 4096 3.0",
                        "ar4ja-1/2 16384 0.95",
                        "ar4ja-2/3 16384 1.75",
                        "ar4ja-4/5 16384 2.7",
                        "c2 7136 3.9",
                        "conv-3/4 8920 6.6",
                        "conv-7/8 8920 8.1",
                        "rs+conv-3/4 8920 3.7",
                        "rs+conv-7/8 8920 5.1")
                .map(line -> line.split(" ", -1))
                .map(words -> new Published(words[0], Integer.parseInt(words[1]), Double.parseDouble(words[2])))
                .toList();
    }

    /** A code with no published figure must do as well as the next weaker one that has. */
    static Stream<Published> unpublished() {
        return published().stream()
                .flatMap(each -> each.bits == 1784
                        ? Stream.of(
                                new Published(each.code, 3568, each.decibels),
                                new Published(each.code, 7136, each.decibels))
                        : Stream.of(new Published(
                                        each.code
                                                .replace("conv-3/4", "conv-2/3")
                                                .replace("7/8", "5/6"),
                                        each.bits,
                                        each.decibels))
                                .filter(other -> !other.equals(each)));
    }

    @ParameterizedTest
    @MethodSource({"published", "unpublished"})
    void losesNextToNoFramesATenthOfADecibelAboveThePublishedPoint(Published code) throws IOException {
        Point point = measure(code, code.decibels + ALLOWED_DB, 800_000 / code.bits, Integer.MAX_VALUE);
        assertThat(point.lost).as("%s", point).isLessThanOrEqualTo(1);
        assertThat(point.wrong).isZero();
    }

    @ParameterizedTest
    @MethodSource("published")
    void passesOnNoFrameThatItCannotDecode(Published code) throws IOException {
        Point point = measure(code, code.decibels - (code.code.startsWith("conv") ? 3.5 : 1.3), 10, Integer.MAX_VALUE);
        assertThat(point.lost).isPositive();
        assertThat(point.wrong).isZero();
    }

    /** A longer run that rewrites a file of the manual, so it exists only when asked for. */
    @TestFactory
    Stream<DynamicTest> drawsThePlotOfTheManual() {
        return Boolean.getBoolean("apidae.long")
                ? Stream.of(DynamicTest.dynamicTest("every published code", FrameErrorRateTest::drawPlot))
                : Stream.empty();
    }

    private static void drawPlot() throws IOException {
        Map<Published, List<Point>> curves = new LinkedHashMap<>();
        for (Published code : published()) {
            double step = code.code.startsWith("conv") ? 0.5 : code.bits < 4096 ? 0.2 : 0.1;
            List<Point> points =
                    new ArrayList<>(List.of(measure(code, code.decibels + ALLOWED_DB, LONG_FRAMES, LONG_FRAMES)));
            while (points.get(0).lost < points.get(0).frames / 5) {
                points.add(0, measure(code, points.get(0).decibels - step, LONG_FRAMES, 50));
            }
            System.out.println(code + " " + points);
            curves.put(code, points);
        }
        Files.writeString(Path.of(System.getProperty("apidae.root"), "docs/images/fer.svg"), FerPlot.draw(curves));
        assertThat(curves)
                .allSatisfy((code, points) -> assertThat(points.get(points.size() - 1).lost)
                        .as("%s", code)
                        .isLessThanOrEqualTo(LONG_FRAMES / 1000));
    }

    /** Each frame begins with its number. The stream is turned by a quarter, and has noise before and after it. */
    private static Point measure(Published code, double decibels, int mostFrames, int mostLost) throws IOException {
        Link.Builder builder = CodedLinks.coded(code.code).randomized().rawFrames(code.bits / 8);
        Link link = (code.code.startsWith("conv") ? builder.fecf() : builder).build();
        int size = link.frameSize() - (link.hasFecf() ? 2 : 0);
        BitSet right = new BitSet();
        int[] wrong = {0};
        Receiver receiver = Receiver.of(link, Input.SOFT_F32, (bytes, offset, length) -> {
            int number = ByteBuffer.wrap(bytes).getInt(offset);
            if (Arrays.equals(bytes, offset, offset + length, frame(number, size), 0, size)) {
                right.set(number);
            } else {
                wrong[0]++;
            }
        });
        NoisyLine line = new NoisyLine(receiver, CodedLinks.sigma(link, decibels), Math.round(100 * decibels));
        line.write(new byte[1000]);
        Transmitter transmitter = Transmitter.of(link, Input.SOFT, line);
        int frames = 0;
        for (; frames < mostFrames && (frames % 64 > 0 || right.length() - right.cardinality() < mostLost); frames++) {
            transmitter.send(0, frame(frames, size), 0, size);
        }
        // The convolutional code has no tail, so a frame that is not counted follows the last.
        transmitter.send(0, frame(frames, size), 0, size);
        receiver.finish();
        return new Point(decibels, frames, frames - right.get(0, frames).cardinality(), wrong[0]);
    }

    private static byte[] frame(int number, int size) {
        return ByteBuffer.wrap(Streams.noise(number, size)).putInt(number).array();
    }

    private static final class NoisyLine extends OutputStream {
        private final Receiver receiver;
        private final double sigma;
        private final SplittableRandom random;
        private final ByteBuffer floats = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);
        private boolean isOdd;

        NoisyLine(Receiver receiver, double sigma, long seed) {
            this.receiver = receiver;
            this.sigma = sigma;
            random = new SplittableRandom(Seeds.of(seed));
        }

        @Override
        public void write(int symbol) {
            float value = (float) (1e-3 * (Integer.signum((byte) symbol) + sigma * random.nextGaussian()));
            int pair = floats.position();
            floats.putFloat(isOdd ? pair : pair + 4, isOdd ? -value : value).position(isOdd ? pair + 8 : pair);
            isOdd = !isOdd;
            if (!floats.hasRemaining()) {
                receiver.accept(floats.flip());
                floats.clear();
            }
        }
    }
}
