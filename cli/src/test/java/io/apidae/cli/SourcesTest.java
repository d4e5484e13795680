package io.apidae.cli;

import static io.apidae.cli.Samples.join;
import static io.apidae.cli.Samples.packet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Groups, remembered packets and counts keep to their source, and rows say where they came from. */
class SourcesTest {
    private static final Path SCHEMA = Path.of("src/test/resources/sources.yaml");
    private static final int MIDDLE = 0;
    private static final int FIRST = 1;
    private static final int LAST = 2;

    @TempDir
    Path folder;

    @Test
    void eachSpacecraftKeepsItsOwnGainAndGroup() {
        List<byte[]> frames = new ArrayList<>();
        List<List<byte[]>> sent = List.of(
                List.of(packet(10, 0, "02"), part(13, FIRST, 0, "a1"), packet(11, 0, "05"), part(13, LAST, 1, "a2")),
                List.of(packet(10, 0, "03"), part(13, FIRST, 0, "b1"), packet(11, 0, "05"), part(13, LAST, 1, "b2")));
        for (int i = 0; i < 8; i++) {
            frames.add(tm(1 + i % 2, 0, i / 2, sent.get(i % 2).get(i / 2)));
        }
        assertThat(decode(frames, "--strict").lines().stream()
                        .map(Cli::json)
                        .map(row -> row.get("spacecraft") + " " + row.get("fields")))
                .containsExactly(
                        "1 {\"gain\":2}",
                        "2 {\"gain\":3}",
                        "1 {\"value\":10.0}",
                        "2 {\"value\":15.0}",
                        "1 {\"data\":\"a1a2\"}",
                        "2 {\"data\":\"b1b2\"}");
    }

    @Test
    void aGainFromAnotherChannelOfTheSameSpacecraftIsUsed() {
        Cli run = decode(List.of(tm(1, 0, 0, packet(10, 0, "02")), tm(1, 3, 0, packet(11, 0, "05"))), "--input=frames");
        assertThat(Cli.json(run.lines().get(1)).at("/fields/value").asInt()).isEqualTo(10);
    }

    @Test
    void anApidThatIsLiveAndPlayedBackGivesAllItsMessages() throws IOException {
        List<byte[]> onTwoChannels = new ArrayList<>();
        List<byte[]> onOne = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            boolean isOld = i % 2 == 1;
            byte[] part = part(13, i / 2 % 2 == 0 ? FIRST : LAST, (isOld ? 100 : 9000) + i / 2, isOld ? "0d" : "1e");
            onTwoChannels.add(tm(1, isOld ? 5 : 0, i / 2, part));
            onOne.add(aos(isOld, (isOld ? 50 : 70_000) + i / 2, part));
        }
        for (Cli run : List.of(decode(onTwoChannels, "--strict"), decode(onOne, "--strict", "--link=aos"))) {
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.lines()).hasSize(20).allMatch(line -> {
                JsonNode row = Cli.json(line);
                boolean isOld =
                        row.get("channel").asInt() == 5 || row.path("replay").asBoolean();
                return row.at("/fields/data").asText().equals(isOld ? "0d0d" : "1e1e");
            });
            assertThat(run.err()).doesNotContain("missing");
        }
        decode(onOne, "--link=aos", "--format=csv", "--out", folder);
        List<String> table = Files.readAllLines(folder.resolve("Message.csv"));
        assertThat(table.get(0)).endsWith(",_spacecraft,_channel,_replay,_unconfirmed");
        assertThat(table.get(2)).endsWith(",1,2,true,false");
    }

    @Test
    void aSegmentThatComesTwiceDoesNotBreakItsGroup() {
        Cli run = decode(List.of(
                part(13, FIRST, 0, "61"),
                part(13, MIDDLE, 1, "62"),
                part(13, MIDDLE, 1, "62"),
                part(13, LAST, 2, "63")));
        assertThat(run.lines()).singleElement().asString().contains("\"ok\"", "616263");
        assertThat(run.err()).contains("1 repeated");
    }

    @Test
    void aRepeatFromAnEarlierGroupDoesNotBreakTheNext() {
        Cli run = decode(List.of(
                part(13, FIRST, 0, "a1"),
                part(13, MIDDLE, 1, "a2"),
                part(13, LAST, 2, "a3"),
                part(13, FIRST, 3, "b1"),
                part(13, MIDDLE, 1, "a2"),
                part(13, MIDDLE, 4, "b2"),
                part(13, LAST, 5, "b3")));
        assertThat(run.lines().stream()
                        .map(line -> Cli.json(line).at("/fields/data").asText()))
                .containsExactly("a1a2a3", "b1b2b3");
    }

    @ParameterizedTest
    @CsvSource({"0 1 2 1", "0 2 1"})
    void aRepeatedOrLateGainDoesNotReplaceANewerOne(String counts) {
        List<byte[]> sent = new ArrayList<>();
        Stream.of(counts.split(" ")).forEach(count -> sent.add(packet(10, Integer.parseInt(count), "0" + count)));
        sent.add(packet(11, 0, "05"));
        assertThat(decode(sent).lines()).last().asString().contains("\"value\":10.0");
    }

    @Test
    void aRepeatedReadingHasTheValueThatItHadAtFirst() {
        List<byte[]> once = List.of(packet(10, 0, "02"), packet(11, 0, "05"), packet(10, 1, "03"), packet(11, 1, "05"));
        List<String> lines = decode(List.of(join(once), join(once))).lines();
        assertThat(lines.subList(4, 8)).isEqualTo(lines.subList(0, 4));
    }

    @Test
    void aGroupWhoseCountIsFixedIsJoinedWithAWarningOrAKey() {
        Cli unsaid = decode(List.of(part(13, FIRST, 0, "61"), part(13, MIDDLE, 0, "62"), part(13, LAST, 0, "63")));
        assertThat(unsaid.text()).contains("\"ok\"", "616263");
        assertThat(unsaid.err()).contains("the sequence count does not step in APID 13");
        Cli said = decode(List.of(
                part(14, FIRST, 0, "61"),
                part(14, MIDDLE, 0, "62"),
                part(14, MIDDLE, 0, "62"),
                part(14, LAST, 0, "63")));
        assertThat(said.text()).contains("\"ok\"", "61626263");
    }

    @Test
    void aTelecommandIsUnmatchedUnlessADefinitionAsksForOne() {
        Cli run = decode(List.of(
                packet(10, 5, "01"), packet(0x1000 | 10, 5, "02"), packet(10, 6, "03"), packet(0x1000 | 15, 0, "04")));
        assertThat(run.lines().stream().map(line -> Cli.json(line).get("status").asText()))
                .containsExactly("ok", "unmatched", "ok", "ok");
        assertThat(run.err()).doesNotContain("missing");
    }

    @Test
    void aTelecommandFallsOnlyToADefinitionThatTelemetryCannotReach() {
        Cli run = decode(List.of(
                packet(0x1000 | 16, 0, "01"),
                packet(0x1000 | 16, 1, "02"),
                packet(16, 0, "01"),
                packet(17, 0, "01"),
                packet(0x1000 | 17, 0, "01")));
        assertThat(run.lines().stream()
                        .map(Cli::json)
                        .map(row ->
                                row.get(row.has("fields") ? "packet" : "status").asText()))
                .containsExactly("Reset", "unmatched", "Answer", "Echo", "Ping");
    }

    @Test
    void simulatedTelecommandsHaveACountOfTheirOwn() {
        Cli sent = Cli.run("simulate", "--schema", SCHEMA, "--seed", 1, "--apid", "16,17", "--format", "packets");
        Cli run = decode(List.of(sent.out()), "--input", "packets", "--strict");
        assertThat(run.lines()).hasSize(40);
        assertThat(run.err()).doesNotContain("missing");
    }

    @ParameterizedTest
    @CsvSource({"0 1 3 2 4, 0", "0 1 7 4 8, 2", "0 1 4 3 5, 1", "0 1 900 2 3, 0", "0 3 6 1 2, 1"})
    void aGapThatWasClosedIsNoGap(String counts, int gaps) {
        byte[] sent = join(Stream.of(counts.split(" "))
                .map(count -> packet(10, Integer.parseInt(count), "01"))
                .toArray(byte[][]::new));
        Cli run = Cli.pipe(sent, "info", "-", "--schema", SCHEMA, "--input", "packets", "--json");
        assertThat(Cli.json(run.text()).findValue("gaps").asInt()).isEqualTo(gaps);
    }

    @Test
    void aPacketThatItsOwnCrcConfirmsIsNotListedAsUnconfirmed() throws IOException {
        List<byte[]> sent = new ArrayList<>(
                List.of(Cli.run("simulate", "--schema", SCHEMA, "--seed", 1, "--apid", 18, "--format", "packets")
                        .out()));
        sent.add(new byte[] {-1, -1, -1, -1, -1, -1, -1, -1, -1});
        Path summary = folder.resolve("summary.json");
        assertThat(decode(sent, "--summary", summary).lines()).hasSize(10);
        assertThat(Cli.json(Files.readString(summary)).get("unconfirmed")).isEmpty();
    }

    @Test
    void theSummaryTellsRepeatsAndLateArrivalsFromGapsAndDedupeDropsRepeats() throws IOException {
        List<byte[]> sent = Stream.of(0, 1, 3, 2, 4, 4, 5, 8, 9)
                .map(count -> packet(10, count, "0" + count))
                .toList();
        Path summary = folder.resolve("summary.json");
        assertThat(decode(sent, "--summary", summary).lines()).hasSize(9);
        JsonNode counts = Cli.json(Files.readString(summary));
        assertThat(Stream.of("packets_missing", "packets_repeated", "packets_late", "frames_late", "restarts")
                        .map(key -> counts.get(key).asInt()))
                .containsExactly(2, 1, 1, 0, 0);
        assertThat(decode(sent, "--dedupe").lines()).hasSize(8).doesNotHaveDuplicates();
    }

    @Test
    void aPacketThatNothingConfirmsIsMarkedCountedAndNotRemembered() throws IOException {
        List<byte[]> sent = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            sent.add(packet(10, i, i == 19 ? "09" : "02"));
        }
        sent.add(new byte[] {-1, -1, -1, -1, -1, -1, -1, -1, -1});
        for (int i = 0; i < 20; i++) {
            sent.add(packet(11, i, "05"));
        }
        Cli run = decode(sent, "--strict");
        assertThat(run.lines().get(19)).contains("\"gain\":9", "\"unconfirmed\":true");
        assertThat(run.lines().subList(0, 19)).noneMatch(line -> line.contains("unconfirmed"));
        assertThat(Cli.json(run.lines().get(39)).at("/fields/value").asInt()).isEqualTo(10);
        assertThat(run.err()).contains("unconfirmed");
        assertThat(run.status()).isOne();
        decode(sent, "--format=csv", "--out", folder);
        assertThat(Files.readAllLines(folder.resolve("Gain.csv")).get(20)).endsWith(",true");
    }

    @Test
    void aReportSaysThatItMixesSpacecraft() throws IOException {

        for (int second : new int[] {1, 2}) {
            Path page = folder.resolve(second + ".html");
            byte[] frames = join(tm(1, 0, 0, packet(10, 0, "02")), tm(second, 1, 0, packet(10, 0, "03")));
            Cli.pipe(frames, "report", "--schema", SCHEMA, "--input=frames", "--out", page, "-");
            assertThat(Files.readString(page).contains("mix several spacecraft"))
                    .isEqualTo(second == 2);
        }
    }

    private static Cli decode(List<byte[]> input, Object... more) {
        return Cli.pipe(
                join(input),
                Stream.concat(Stream.of("decode", "--schema", SCHEMA, "-"), Stream.of(more))
                        .toArray());
    }

    private static byte[] part(int apid, int flags, int count, String hex) {
        byte[] packet = packet(apid, count, hex);
        packet[2] = (byte) (flags << 6 | count >> 8);
        return packet;
    }

    private static byte[] tm(int spacecraft, int channel, int count, byte[] packet) {
        return filled(ByteBuffer.allocate(18)
                .putShort((short) (spacecraft << 4 | channel << 1))
                .put((byte) count)
                .put((byte) count)
                .putShort((short) 0x1800)
                .put(packet));
    }

    private static byte[] aos(boolean replay, int count, byte[] packet) {
        return filled(ByteBuffer.allocate(20)
                .putShort((short) 0x4042)
                .putInt(count << 8 | (replay ? 0x80 : 0))
                .putShort((short) 0)
                .put(packet));
    }

    /** Fills a frame with idle encapsulation packets of one byte. */
    private static byte[] filled(ByteBuffer frame) {
        Arrays.fill(frame.array(), frame.position(), frame.capacity(), (byte) 0xE0);
        return frame.array();
    }
}
