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
        "uncoded NRZ-M, HARD, 99"
    })
    void everyPacketInRecoverableFramesComesOutAndNoOther(String name, Input input, double decibels) {
        Link link = Air.named(name);
        Air air = new Air(Air.sigma(link, decibels), 1);
        Seeds.each(PASSES, seed -> {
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
            Reception chunked = new Reception(link, input, 0).feed(bytes, () -> pass.random.nextInt(3000));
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
                sent.add(packet(100, sent.size(), 7 + random.nextInt(900)));
            }
        }

        byte[] damagedSymbols() throws IOException {
            byte[] cadus = transmit(link, Input.CADU, sent);
            int size = link.frameSize() / 223 * 255 + 4;
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            SymbolWriter writer = new SymbolWriter(
                    SymbolFormat.BYTES, !isCadu && link.isNrzM(), !isCadu && link.isConvolutional(), true, out);
            List<byte[]> parts = new ArrayList<>();
            for (int frame = 0; frame < FRAMES; frame++) {
                int copies = random.nextInt(10) == 0 ? 2 * random.nextInt(2) : 1;
                for (int copy = 0; copy < copies; copy++) {
                    out.reset();
                    writer.write(cadus, frame * size, size);
                    boolean isLast = frame == FRAMES - 1;
                    Fault fault = isLast ? Fault.TRUNCATION : Fault.values()[random.nextInt(Fault.values().length)];
                    boolean isHit = isLast || random.nextInt(3) == 0;
                    parts.add(isHit ? damage(frame, out.toByteArray(), fault) : turn.apply(out.toByteArray()));
                    if (!isHit || fault == Fault.BIT_ERRORS || fault == Fault.SHORT_BURST) {
                        intact.set(frame);
                    }
                }
            }
            return join(parts);
        }

        private byte[] damage(int frame, byte[] clean, Fault fault) {
            byte[] symbols = turn.apply(clean);
            int perBit = !isCadu && link.isConvolutional() ? 2 : 1;
            int room = symbols.length - 2 * EDGE * perBit;
            int length = switch (fault) {
                case SHORT_BURST -> random.nextInt(200 * perBit);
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
                if (intact.nextClearBit(start / Air.zone(link)) > (start + packet.length - 1) / Air.zone(link)) {
                    packets.add(packet);
                }
                start += packet.length;
            }
            return packets;
        }
    }
}
