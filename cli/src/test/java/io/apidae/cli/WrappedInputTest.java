package io.apidae.cli;

import static io.apidae.cli.Samples.BENCH;
import static io.apidae.cli.Samples.join;
import static io.apidae.cli.Samples.levels;
import static io.apidae.cli.Samples.packet;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hex text, compressed files and archives. */
class WrappedInputTest {
    private static final byte[] GOOD = join(levels(5000));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void hexIsReadInAnySpellingAndEncoding(String charset) {
        List<HexFormat> spellings = List.of(
                HexFormat.of(),
                HexFormat.ofDelimiter(" ").withUpperCase(),
                HexFormat.ofDelimiter(", ").withPrefix("0x"),
                HexFormat.of().withPrefix("0X"),
                HexFormat.ofDelimiter("\r\n\t"));
        for (HexFormat spelling : spellings) {
            for (String mark : List.of("", "\uFEFF")) {
                byte[] text = (mark + spelling.formatHex(GOOD) + "\n").getBytes(Charset.forName(charset));

                assertThat(decode(text).out()).isEqualTo(GOOD);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0001 c001 0g01 0102  | line 2, column 12: 'g' is not a hex digit
            0001 c001 001 0102   | line 2, column 11: an odd count of hex digits (3)
            0001 0x1             | line 2, column 6: an odd count of hex digits (1)
            0001 0x 01           | line 2, column 6: no hex digit follows 0x
            0001 é               | line 2, column 6: U+00E9 is not a hex digit
            """)
    void aSlipInHexIsNamedByLineAndColumn(String secondLine, String message) {
        Cli cli = decode(("0001c00000010102\r\n" + secondLine).getBytes(UTF_8));

        assertThat(cli.err()).contains("standard input: " + message);
        assertThat(cli.status()).isEqualTo(2);
    }

    @Test
    void eachFileHasItsOwnWrappingAndAPacketMaySpanThem() throws IOException {
        Path plain = Files.write(folder.resolve("a"), part(0, 1001));
        Path zipped =
                Files.write(folder.resolve("b"), join(gzip(part(1001, 2002)), gzip(part(2002, 3003)), new byte[9]));
        Path empty = Files.write(folder.resolve("c"), gzip(new byte[0]));
        Path text = Files.write(folder.resolve("d"), hex(part(3003, 3005)));
        byte[] both = gzip(hex(part(3005, GOOD.length)));

        for (String kind : List.of("auto", "packets")) {
            Cli cli = decode(both, "--strict", "--input", kind, plain, zipped, empty, text);

            assertThat(cli.out()).isEqualTo(GOOD);
            assertThat(cli.status()).isZero();
        }
    }

    @Test
    void wrappingsAreRecognisedWhenBytesComeOneAtATime() throws IOException {
        InputStream trickle = new ByteArrayInputStream(join(gzip(hex(part(0, 41))), gzip(hex(part(41, 800))))) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, 1);
            }
        };
        Cli cli = Cli.into(new ByteArrayOutputStream(), trickle, "decode", "--schema", BENCH, "--format=packets", "-");

        assertThat(cli.out()).isEqualTo(part(0, 800));
    }

    @Test
    void truncatedGzipKeepsWhatItGaveAndSaysSo() throws IOException {
        byte[] whole = gzip(GOOD);
        Cli cli = decode(Arrays.copyOf(whole, whole.length / 2));

        assertThat(cli.out()).hasSizeGreaterThan(GOOD.length / 3);
        assertThat(GOOD).startsWith(cli.out());
        assertThat(cli.err()).contains("the gzip data is truncated");
        assertThat(cli.status()).isZero();
    }

    @Test
    void everyFaultAfterTheLastGoodByteIsDamage() throws IOException {
        byte[] whole = gzip(GOOD);
        byte[] wrongCrc = whole.clone();
        wrongCrc[whole.length - 6]++;
        byte[] reservedBlockType = join(whole, Arrays.copyOf(whole, 10), new byte[] {7, 7});

        for (byte[] input : List.of(
                wrongCrc, reservedBlockType, join(whole, Arrays.copyOf(whole, 5)), join(whole, new byte[] {1, 2}))) {
            Cli cli = decode(input, "--strict");

            assertThat(cli.out()).isEqualTo(GOOD);
            assertThat(cli.err()).contains("warning: standard input: the gzip data is", "40,000 bytes");
            assertThat(cli.status()).isOne();
        }
    }

    @Test
    void packetsThatLookLikeGzipOrAreFullOfHexStayPackets() {
        byte[] likeGzip = packet(0x1F8B, 0, "00".repeat(300));
        likeGzip[2] = 8;
        byte[] likeText = packet(0x0A41, 0x0280, "31".repeat(0x3031));
        byte[] likeUtf16 = packet(0x41, 0, "0031".repeat(25));

        for (byte[] packet : List.of(likeGzip, likeText, likeUtf16)) {
            assertThat(decode(packet, "--input=packets").out()).isEqualTo(packet);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bzip2", "xz"})
    void otherCompressionsAreRead(String format) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(format, packed)) {
            out.write(GOOD);
        }
        byte[] whole = packed.toByteArray();
        assertThat(decode(join(whole, whole), "--strict").out()).isEqualTo(join(GOOD, GOOD));
        Cli cut = decode(Arrays.copyOf(whole, whole.length - 20), "--strict");
        assertThat(cut.err()).contains(format);
        assertThat(cut.status()).isNotZero();
    }

    @Test
    void theFilesOfAZipArchiveAreReadInTurn() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            out.putNextEntry(new ZipEntry("passes/"));
            out.putNextEntry(new ZipEntry("passes/1.pkts"));
            out.write(part(0, 8000));
            out.putNextEntry(new ZipEntry("passes/2.pkts"));
            out.write(part(8000, GOOD.length));
        }
        assertThat(decode(packed.toByteArray(), "--strict").out()).isEqualTo(GOOD);
    }

    @Test
    void aFormatThatIsNotReadIsNamed() {
        Cli cli = decode(join(HexFormat.of().parseHex("28b52ffd"), Samples.noise(5000)));
        assertThat(cli.err()).contains("compressed with zstd");
        assertThat(cli.status()).isOne();
    }

    private static Cli decode(byte[] input, Object... more) {
        Stream<Object> first = Stream.of("decode", "--schema", BENCH, "--format=packets");
        return Cli.pipe(
                input,
                Stream.concat(first, Stream.concat(Stream.of(more), Stream.of("-")))
                        .toArray());
    }

    private static byte[] part(int from, int to) {
        return Arrays.copyOfRange(GOOD, from, to);
    }

    private static byte[] hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes).getBytes(UTF_8);
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(bytes);
        }
        return zipped.toByteArray();
    }
}
