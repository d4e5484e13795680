package io.apidae.runtime.link;

import static io.apidae.runtime.link.Streams.join;
import static io.apidae.runtime.link.Streams.packet;
import static io.apidae.runtime.link.Streams.transmit;
import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.link.Air.Turn;
import io.apidae.runtime.symbol.SymbolFormat;
import io.apidae.runtime.symbol.SymbolWriter;
import io.apidae.testing.Seeds;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Damages chosen frames, so that what must still come out is known without asking the receiver. */
class FaultTest {
    private static final int FRAMES = 40;

    // Pass 40 has a slip just ahead of a marker. The passes share one run of noise, so it needs those before it.
    private static final int PASSES = 50;

    // Faults keep this many bits from a frame's ends, since a decoder's errors spread.
    private static final int EDGE = 160;

    private static final int SLICED_BLOCK = 256;

    /** Gives the symbols of a CADU or a block. */
    private interface Units {
        byte[] send(int number) throws IOException;
    }

    private enum Fault {
        BIT_ERRORS,
        SHORT_BURST,
        LONG_BURST,
        FADE,
        SLIP,
        INVERSION,
        PHASE_SLIP,
        TRUNCATION
    }

    @ParameterizedTest
    @CsvSource({
        "aws, CADU, 99",
        "hrd, CADU, 99",
        "aws, SOFT, 3.5",
        "hrd, SOFT, 3.5",
        "aws, SOFT_F32, 8",
        "hrd, HARD, 99",
        "uncoded, SOFT, 16",
        "uncoded NRZ-M, HARD, 99",
        "rs+conv-2/3, SOFT, 5",
        "rs+conv-3/4, HARD, 99",
        "rs+conv-5/6, SOFT, 6.5",
        "rs+conv-7/8, SOFT_F32, 7",
        "turbo-1/2, SOFT, 2.5",
        "turbo-1/3, CADU, 99",
        "turbo-1/6, SOFT_F32, 1.5",
        "ar4ja-1/2, SOFT, 3",
        "c2, SOFT, 5",
        "unrandomized, SOFT, 5",
        "sliced, SOFT, 3"
    })
    void everyPacketInRecoverableFramesComesOutAndNoOther(String name, Input input, double decibels) {
        Link link = Air.named(name);
        Air air = new Air(Air.sigma(link, decibels), 1);
        Seeds.each(link.codeRate() % 0.5 == 0 && link.blockCode() == null ? PASSES : PASSES / 8, seed -> {
            Pass pass = new Pass(link, input, seed);
            byte[] symbols = air.addNoise(pass.damagedSymbols());
            byte[] bytes = switch (input) {
                case SOFT -> symbols;
                case SOFT_F32 -> Air.floats(symbols, i -> 1e-4);
                default -> Air.hard(symbols);
            };
            Reception got = Reception.of(link, input, bytes);
            List<String> delivered = Reception.describe(got.packets);
            assertThat(delivered)
                    .as("%s", pass.log)
                    .containsAll(Reception.describe(pass.recoverable()))
                    .isSubsetOf(Reception.describe(pass.sent))
                    .doesNotHaveDuplicates();
            assertThat(pass.recoverable()).hasSizeBetween(10, pass.sent.size() - 1);
            Statistics.Channel channel = got.counts.channels().get(0);
            assertThat(channel.frames() - channel.framesRepeated() + channel.framesMissing())
                    .isEqualTo(channel.lastFrameCount() - channel.firstFrameCount() + 1);
            Reception chunked = new Reception(Receiver.builder(link, input).threads(2))
                    .feed(bytes, () -> pass.random.nextInt(3000));
            assertThat(chunked.end().everything()).isEqualTo(got.everything());
        });
    }

    /** One pass. Each bit of CADU input is treated as a symbol, until it is packed. */
    private static final class Pass {
        private final Link link;
        private final boolean isCadu;
        private final Random random;
        private final List<byte[]> sent = new ArrayList<>();
        private final BitSet intact = new BitSet();
        private final List<String> log = new ArrayList<>();
        private Turn turn = Turn.NONE;

        Pass(Link link, Input input, long seed) {
            this.link = link;
            isCadu = input == Input.CADU;
            random = new Random(31 * seed + link.frameSize());
            for (int size = 0; size < FRAMES * Air.zone(link); size += sent.get(sent.size() - 1).length) {
                sent.add(packet(
                        100, sent.size(), 7 + random.nextInt(link.blockCode() == null ? 900 : Air.zone(link) / 2)));
            }
        }

        byte[] damagedSymbols() throws IOException {
            List<byte[]> parts = new ArrayList<>();
            Units units = link.blockCode() == null ? cadus() : blocks();
            for (int frame = 0; frame < FRAMES; frame++) {
                int copies = random.nextInt(10) == 0 ? 2 * random.nextInt(2) : 1;
                if (copies != 1) {
                    log.add(frame + " sent " + copies + " times");
                }
                for (int copy = 0; copy < copies; copy++) {
                    byte[] clean = units.send(frame);
                    boolean isLast = frame == FRAMES - 1;
                    Fault fault = isLast ? Fault.TRUNCATION : Fault.values()[random.nextInt(Fault.values().length)];
                    boolean isHit = isLast || random.nextInt(isSliced() ? 6 : 3) == 0;
                    parts.add(isHit ? damage(frame, clean, fault) : turn.apply(clean));
                    if ((!isHit || fault == Fault.BIT_ERRORS || fault == Fault.SHORT_BURST)
                            && !(isSliced() && copies > 1)) {
                        intact.set(frame);
                    }
                }
            }
            // A punctured stream's last symbol may still be waiting for its pair.
            parts.add(new byte[link.name().startsWith("rs") ? 1 : 0]);
            return join(parts);
        }

        /** A punctured CADU may end within a pair, whose first symbol then goes with the next. */
        private Units cadus() {
            byte[] cadus = transmit(link, Input.CADU, sent);
            int size = link.frameSize() / 223 * 255 + 4;
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            SymbolWriter writer = new SymbolWriter(
                    SymbolFormat.BYTES,
                    !isCadu && link.isNrzM(),
                    isCadu ? null : link.puncturing(),
                    link.invertsG2(),
                    out);
            return frame -> {
                writer.write(cadus, frame * size, size);
                byte[] symbols = out.toByteArray();
                out.reset();
                out.write(symbols, symbols.length & -2, symbols.length & 1);
                return Arrays.copyOf(symbols, symbols.length & -2);
            };
        }

        private Units blocks() {
            byte[] symbols = transmit(link, Input.SOFT, sent);
            int size = Objects.requireNonNull(link.codewordBlock()).symbols();
            return block -> Arrays.copyOfRange(symbols, block * size, (block + 1) * size);
        }

        private boolean isSliced() {
            return link.slicedMarker() != null;
        }

        private byte[] damage(int frame, byte[] clean, Fault fault) {
            byte[] symbols = turn.apply(clean);
            int perBit = !isCadu && link.isConvolutional() ? 2 : 1;
            int room = symbols.length - 2 * EDGE * perBit;
            int length = switch (fault) {
                case SHORT_BURST -> random.nextInt(link.blockCode() == null ? 200 * perBit : symbols.length / 200);
                case LONG_BURST, FADE -> room / 4 + random.nextInt(room / 2);
                default -> 0;
            };
            int at = EDGE * perBit + random.nextInt(room - length);
            log.add(frame + " " + fault + " at " + at + "+" + length);
            switch (fault) {
                case BIT_ERRORS -> random.ints(12, 32, symbols.length).forEach(i -> symbols[i] = (byte) -symbols[i]);
                case SHORT_BURST, LONG_BURST -> {
                    for (int i = at; i < at + length; i++) {
                        symbols[i] = (byte) (random.nextBoolean() ? Air.AMPLITUDE : -Air.AMPLITUDE);
                    }
                }
                case FADE -> Arrays.fill(symbols, at, at + length, (byte) 0);
                case SLIP -> {
                    int resume = at + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(5));
                    return join(Arrays.copyOf(symbols, at), Arrays.copyOfRange(symbols, resume, symbols.length));
                }
                case INVERSION, PHASE_SLIP -> {
                    int quarters = isCadu || fault == Fault.INVERSION ? 2 : 1 + 2 * random.nextInt(2);
                    turn = new Turn(0, false, (turn.quarters() + quarters) % 4, false);
                    System.arraycopy(turn.apply(clean), at, symbols, at, symbols.length - at);
                }
                case TRUNCATION -> {
                    // The convolutional code needs the symbols just before a marker, so there the frame loses its
                    // middle.
                    int kept = perBit == 2 && frame < FRAMES - 1 ? 2 * EDGE : 0;
                    return join(
                            Arrays.copyOf(symbols, at),
                            Arrays.copyOfRange(symbols, symbols.length - kept, symbols.length));
                }
            }
            return symbols;
        }

        List<byte[]> recoverable() {
            List<byte[]> packets = new ArrayList<>();
            int start = 0;
            for (byte[] packet : sent) {
                int first = start / Air.zone(link);
                int last = (start + packet.length - 1) / Air.zone(link);
                if (isSliced()) {
                    // A frame needs the blocks that hold it, and the marker after it.
                    first = first * (link.frameSize() + 4) / SLICED_BLOCK;
                    last = ((last + 1) * (link.frameSize() + 4) + 3) / SLICED_BLOCK;
                }
                if (intact.nextClearBit(first) > last) {
                    packets.add(packet);
                }
                start += packet.length;
            }
            return packets;
        }
    }
}
