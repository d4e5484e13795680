package io.apidae.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.schema.Schema;
import io.apidae.schema.export.XtceWriter;
import io.apidae.schema.source.Diagnostics;
import io.apidae.testing.Seeds;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yamcs.utils.TimeEncoding;

class ExportInYamcsTest {
    private static final Path ROOT = Path.of(System.getProperty("apidae.root", ".."));
    private static final Path SAMPLES = ROOT.resolve("cli/src/test/resources/xtce-export");
    /** Parameters of the export that are no fields of the descriptor. */
    private static final Pattern ADDED = Pattern.compile(
            "(.*_)?spare(_\\d+)?|select_.*|.*_count|packet_(version|type|data_length)|secondary_header|apid|sequence(_flags)?");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"aws, Navatt", "earthcare, BbrRaw", "snpp, AttitudeEphemeris"})
    void aBuiltInMissionLoads(String mission, String packet) throws IOException {
        TimeEncoding.setUp();
        Path xtce = export(ROOT.resolve("missions/src/main/apidae/" + mission + "/" + mission + ".yaml"));

        assertThat(YamcsPeer.load(xtce).getSequenceContainer("/" + mission + "/" + packet + "/" + packet))
                .isNotNull();
    }

    @Test
    void whatIsLeftOfUnsayableFeaturesLoads() throws IOException {
        TimeEncoding.setUp();

        assertThat(YamcsPeer.load(export(SAMPLES.resolve("unsayable.yaml"))).getParameter("/un_sayable/Science/title"))
                .isNotNull();
    }

    @Test
    void yamcsReadsFromTheExportWhatWeReadFromTheDescriptor() throws IOException {
        ApidaeValues apidae = new ApidaeValues(List.of(SAMPLES.resolve("sayable.yaml")), Set.of());
        TimeEncoding.setUp();
        YamcsValues yamcs = new YamcsValues(YamcsPeer.load(export(SAMPLES.resolve("sayable.yaml"))), "CCSDSPacket");
        Random random = Seeds.random(4);
        Map<String, Difference> firstOfEach = new TreeMap<>();
        for (int apid : new int[] {1, 2, 21, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14}) {
            int good = 0;
            for (int attempt = 0; attempt < Seeds.rounds(1500); attempt++) {
                byte[] packet = packet(apid, random);
                Decoded ours = apidae.decode(packet);
                if (ours.problems().isEmpty()) {
                    good++;
                    List<Difference> differences = new ArrayList<>();
                    Difference.collect(ours, yamcs.decode(packet), differences);
                    differences.stream()
                            .filter(each -> !isExpected(each))
                            .forEach(each -> firstOfEach.putIfAbsent(apid + " " + each.key(), each));
                }
            }
            assertThat(good).as("good packets of APID %d", apid).isGreaterThan(10);
        }
        assertThat(firstOfEach).isEmpty();
    }

    private static boolean isExpected(Difference difference) {
        if (difference.ours() instanceof Instant ours) {
            // Yamcs keeps milliseconds, and gives a time's count as its raw value.
            return difference.raw()
                    || (difference.theirs() instanceof Instant theirs
                            && Duration.between(ours, theirs).abs().toMillis() < 1);
        }
        return difference.isRounding()
                || (difference.ours() == null && ADDED.matcher(difference.key()).matches());
    }

    private static byte[] packet(int apid, Random random) {
        int size = 1 + random.nextInt(40);
        ByteBuffer packet = ByteBuffer.allocate(6 + size)
                .putShort((short) apid)
                .putShort((short) 0xC000)
                .putShort((short) (size - 1));
        while (packet.hasRemaining()) {
            packet.put((byte) random.nextInt(random.nextBoolean() ? 4 : 256));
        }
        return packet.array();
    }

    private Path export(Path descriptor) throws IOException {
        Diagnostics diagnostics = new Diagnostics();
        Schema schema = Schema.load(List.of(descriptor), diagnostics);
        String xtce = XtceWriter.write(schema.descriptor(), schema.mission().orElseThrow(), diagnostics);
        return Files.writeString(folder.resolve("export.xml"), xtce);
    }
}
