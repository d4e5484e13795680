package io.apidae.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.apidae.runtime.Mission;
import io.apidae.runtime.PacketWriter;
import io.apidae.runtime.time.Epoch;
import io.apidae.runtime.time.LeapSeconds;
import io.apidae.runtime.time.UtcTime;
import io.apidae.schema.Schema;
import io.apidae.schema.source.Diagnostics;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WriterTest {
    private static final Compiled DEMO = Compiled.withWriters(Compiled.resource("writers.yaml"));
    private static final HexFormat HEX = HexFormat.of();

    @Test
    void settersWorkInAnyOrderAndTheCountConstantAndCrcAreFilledIn() {
        PacketWriter writer =
                writer("Plain", "samples", new int[] {1, 0x203}, "magic", 5, "levelRaw", -2, "mode", mode(2));
        // The CRC is Python's binascii.crc_hqx(packet, 0xFFFF).
        assertThat(hex(writer.apid(2).hasSecondaryHeader(true).sequenceCount(16_383)))
                .isEqualTo("0802ffff0009" + "2ffe" + "a5" + "02" + "01000302" + "d457");
        assertThat(hex(call(writer, "samples", (Object) new int[0]))).startsWith("0802c0000005" + "2ffea500");
    }

    @Test
    void aChoiceWritesOnlyItsCaseAndFillsInASizeInAnotherStruct() {
        PacketWriter writer = writer("Choice", "why", "hot");
        assertThat(data(writer)).isEqualTo("0003686f74");

        call(call((Object) writer, "spots", 1), "x", 9);
        call(call((Object) writer, "head"), "mode", mode(2));
        assertThat(data(writer)).isEqualTo("02020009");
    }

    @Test
    void aLeapSecondIsCountedOnGpsAndLengthensAUtcDay() {
        // 2016-12-31T23:59:60.5. GPS second 1,167,264,017 is that leap second, and 21,549 days follow 1958.
        UtcTime leap = new UtcTime().setCds(17_166, 86_400_500, 0, 0, Epoch.parse("unix"), LeapSeconds.builtIn());
        assertThat(data(writer("Times", "gps", leap, "day", leap)))
                .isEqualTo("2d" + HEX.toHexDigits(1_167_264_017) + "80" + "542d" + HEX.toHexDigits(86_400_500));
        assertThat(data(writer("Times", "gpsFine", 1, "dayDays", 2))).isEqualTo("2d0000000001" + "000200000000");
    }

    @Test
    void textsArePaddedTerminatedOrCounted() {
        assertThat(data(writer("Strings", "padded", "é", "ended", "a", "counted", "é")))
                .isEqualTo("c3a90000" + "613b" + "01e9");
    }

    @Test
    void theSizeOfACodedFieldIsSetAndAvoidsOneThatMeansNoSamples() {
        // A zero block with its reference takes two bytes, which would make c 6.
        assertThat(data(writer("Coded", "c", 200, "x", new int[] {5, 5, 5, 5, 5, 5, 5, 5})))
                .isEqualTo("07" + "005800");
        assertThat(data(writer("Coded", "xCount", 0))).isEqualTo("06" + "0000");
        assertThat(data(writer("Trimmed", "x", new int[] {-1, 0x123, 0x456}))).isEqualTo("02" + "123f0456");
    }

    @ParameterizedTest
    @ValueSource(ints = {11, 12, 20, 30, 31, 100})
    void aSplitMessageIsJoinedAgain(int maxLength) {
        byte[] data = HEX.parseHex("0102030405060708090a0b0c0d0e0f1011121314");
        for (String name : List.of("Flagged", "Measured")) {
            List<byte[]> packets = Replay.packets(writer(name, "data", data).sequenceCount(16_382), maxLength);

            assertThat(packets).allMatch(packet -> packet.length <= maxLength);
            assertThat(Replay.values(DEMO.mission(), packets))
                    .singleElement()
                    .asString()
                    .contains("data=" + HEX.formatHex(data));
        }
    }

    @Test
    void ownHeadersAndSeeksAreLaidOutAsTheDecoderReadsThem() {
        assertThat(hex(writer("Own", "data", new byte[] {1, 2}).sequenceCount(5)))
                .isEqualTo("000bc0050002" + "010207");
        assertThat(data(writer("Seeking", "at", 3, "far", 8, "near", 9))).isEqualTo("03090008");
    }

    @Test
    void fieldsMayBearTheNamesOfTheWritersOwnParts() {
        PacketWriter writer = writer("Awkward", "writeTo", new byte[] {1}, "out", new int[] {2});
        assertThat(data(call(writer, "take", 1, 0, 3))).isEqualTo("01" + "0102" + "00000300" + "00");
    }

    @Test
    void aValueThatDoesNotFitIsRefusedByName() {
        refuses("'level' is 2048, but must be -2048 to 2047", "Plain", "levelRaw", 2048);
        refuses("'mode' cannot be UNRECOGNIZED", "Plain", "mode", mode(9));
        refuses("Plain has APID 1..2, not 3", "Plain", "apid", 3);
        refuses("'n' is 256, but must be 0 to 255", "Plain", "samples", new int[256]);
        refuses("'padded' has 5 bytes, but the layout calls for 4", "Strings", "padded", "hello");
        refuses("'ended' holds its own terminator", "Strings", "ended", "a;b");
        refuses("'counted' has a character at 1 that ISO-8859-1 lacks", "Strings", "counted", "a€");
        refuses("'x[0]' is 8, but must be -8 to 7", "Trimmed", "x", new int[] {8, 0});
        refuses("'gps' is not a valid time", "Times", "gps", new UtcTime());
        UtcTime early = new UtcTime().setSeconds(0L, Epoch.parse("unix"), LeapSeconds.builtIn());
        refuses("outside what its counters reach", "Times", "gps", early);
    }

    @Test
    void aPacketThatWouldNotBeReadBackIsRefused() {
        refuses("'samples' has 1 elements, but the layout calls for 2", "Plain", "n", 2, "samples", new int[1]);
        refuses("cannot write Low: its values do not meet its 'when'", "Low", "kind", 10);
        refuses("it would be decoded as Low", "Other", "kind", 9);
        refuses("kind != 99", "Other", "kind", 99);
        refuses("would be read as more elements", "Nibbles", "x", new int[3]);
        refuses("at least one byte", "Nibbles");
        refuses("two fields that share the bits", "Seeking", "at", 1, "far", 8, "near", 9);
        refuses("but one packet holds 65542", "Flagged", "data", new byte[70_000]);
        refuses("mission 'demo' has no packet 'Absent'", "Absent");
    }

    @Test
    void aMissionWithoutWritersSaysHowToGetThem() {
        Mission plain = Compiled.of("packets: {P: {apid: 1, fields: [{name: x, type: u8}]}}")
                .mission();
        assertThatThrownBy(() -> plain.writer("P")).hasMessageContaining("<writers>true</writers>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"noaa20-apid11.xml snpp/noaa20-apid11.pkts", "idex.xml xtce/idex.pkts"})
    void realPacketsComeBackByteForByteThroughXtce(String files) throws IOException {
        Path folder = Path.of(System.getProperty("apidae.data", "../../shared/data"));
        Assumptions.assumeTrue(Files.isDirectory(folder), "no outside data in " + folder);
        String[] names = files.split(" ", 2);
        Schema schema = Schema.load(List.of(folder.resolve("xtce").resolve(names[0])), new Diagnostics());
        Mission mission = Compiled.of(
                        JavaGenerator.generate(List.of(schema.mission().orElseThrow()), "demo", true))
                .mission();
        byte[] packets = Files.readAllBytes(folder.resolve(names[1]));

        ByteArrayOutputStream written = new ByteArrayOutputStream();
        Replay.rewrite(mission, new HashMap<>(), packets).forEach(written::writeBytes);
        assertThat(Arrays.mismatch(written.toByteArray(), packets)).isEqualTo(-1);
    }

    private static void refuses(String message, String packet, Object... settings) {
        assertThatThrownBy(() -> hex(writer(packet, settings)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    /** Makes a writer and calls setters, each given as its name and then its argument. */
    private static PacketWriter writer(String packet, Object... settings) {
        PacketWriter writer = DEMO.mission().writer(packet);
        for (int i = 0; i < settings.length; i += 2) {
            call(writer, (String) settings[i], settings[i + 1]);
        }
        return writer;
    }

    private static PacketWriter call(PacketWriter writer, String name, Object... arguments) {
        return (PacketWriter) call((Object) writer, name, arguments);
    }

    private static Object call(Object target, String name, Object... arguments) {
        for (Method method : target.getClass().getMethods()) {
            Class<?>[] types = MethodType.methodType(void.class, method.getParameterTypes())
                    .wrap()
                    .parameterArray();
            if (method.getName().equals(name)
                    && types.length == arguments.length
                    && IntStream.range(0, types.length).allMatch(i -> types[i].isInstance(arguments[i]))) {
                try {
                    return method.invoke(target, arguments);
                } catch (ReflectiveOperationException e) {
                    throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
                }
            }
        }
        throw new AssertionError("no public method " + name);
    }

    private static Object mode(long value) {
        try {
            return DEMO.loader()
                    .loadClass("demo.Mode")
                    .getMethod("of", long.class)
                    .invoke(null, value);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Mode", e);
        }
    }

    private static String hex(PacketWriter writer) {
        byte[] bytes = new byte[1000];
        return HEX.formatHex(bytes, 3, 3 + writer.writeTo(bytes, 3));
    }

    private static String data(PacketWriter writer) {
        return hex(writer).substring(12);
    }
}
