package io.apidae.missions.snpp;

import static io.apidae.missions.snpp.SyntheticStream.ofWords;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the PRTs to equations 1 to 3 of section 4.1.4, worked forward. Words are numbered from 1, as in the ICD. */
class AtmsPrtTest {
    private static final double KELVIN = 1e-6;

    private final SyntheticStream stream = new SyntheticStream();

    // No two words of a packet are equal, so that a constant or count taken from the wrong place shows.
    private final int[] calibration =
            IntStream.range(0, 215).map(i -> 20_000 + i * 7919 % 20_011).toArray();
    private final int[] health =
            IntStream.range(0, 74).map(i -> 43_000 + 97 * i).toArray();
    private final int[] hot = IntStream.range(0, 17).map(i -> 33_000 + 811 * i).toArray();

    AtmsPrtTest() {
        health[44 - 1] = 41_000;
        health[45 - 1] = 42_500;
        health[46 - 1] = 310;
        health[47 - 1] = 520;
        health[73 - 1] = 0;
        hot[9 - 1] = 47_000;
        hot[17 - 1] = 49_000;
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0, 2", "1, 1", "1, 2"})
    void everyTwoWirePrtFollowsItsEquationOnEachSideAndReference(int side, int reference) {
        // The SAW filter and redundancy bits say the opposite of the SPA bit, which alone picks the side.
        health[73 - 1] = side == 1 ? 0b100 : 0b011;
        stream.mission.setAtmsReference(reference);
        double gammaR = r0(211 + 2 * side + reference);
        int gamma0 = health[47 - 1];
        int gamma1 = health[43 + reference - 1];
        int[] shelfConstantsOfWkgv = {148, 140, 152, 144};

        stream.decode(
                AtmsHealth.class,
                packet -> {
                    double[] celsius = wordsElevenToThirtyNine(packet);
                    for (int word = 11; word <= 39; word++) {
                        double ohms = gammaR * (health[word - 1] - gamma0) / (gamma1 - gamma0);
                        if (word >= 26 && word <= 29) {
                            int first = shelfConstantsOfWkgv[word - 26];
                            assertEquationTwo(celsius[word - 11], ohms - 3e-4 * constant(first + 3), first, 0);
                        } else {
                            int first = 156 + 2 * (word < 26 ? word - 11 : word - 15);
                            assertThat(celsius[word - 11])
                                    .as("word %d", word)
                                    .isCloseTo(3e-6 * constant(first + 1) * (ohms - r0(first)), within(KELVIN));
                        }
                    }
                },
                ofWords(515, calibration),
                ofWords(531, health));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0, 2", "1, 1", "1, 2"})
    void everyTargetPrtFollowsEquationsOneAndTwoWhateverTheSideAndReference(int side, int reference) {
        health[73 - 1] = side << 2;
        stream.mission.setAtmsReference(reference);
        stream.decode(
                AtmsHotCalibration.class,
                this::assertTargets,
                ofWords(515, calibration),
                ofWords(531, health),
                ofWords(530, hot));
    }

    @Test
    void theLatestCalibrationAndHealthPacketsApply() {
        stream.decode(
                AtmsHotCalibration.class,
                this::assertTargets,
                ofWords(515, new int[215]),
                ofWords(531, new int[74]),
                ofWords(515, calibration),
                ofWords(531, health),
                ofWords(530, hot));
    }

    @ParameterizedTest
    @ValueSource(longs = {-1000L * 86_400, -3601, 17, 1000L * 86_400})
    void everyPrtIsNanWithACalibrationPacketFromAnotherTime(long seconds) {
        byte[] stale = shifted(ofWords(515, calibration), seconds);
        stream.decode(AtmsHealth.class, p -> assertAllNan(wordsElevenToThirtyNine(p)), stale, ofWords(531, health));
        stream.decode(
                AtmsHotCalibration.class,
                p -> assertAllNan(targets(p)),
                stale,
                ofWords(531, health),
                ofWords(530, hot));
        stream.decode(
                AtmsHotCalibration.class,
                p -> assertAllNan(targets(p)),
                ofWords(515, calibration),
                shifted(ofWords(531, health), seconds),
                ofWords(530, hot));
    }

    @ParameterizedTest
    @ValueSource(longs = {-3600, -8, 8})
    void packetsOfTheSamePassOrCycleApply(long seconds) {
        stream.decode(
                AtmsHotCalibration.class,
                this::assertTargets,
                shifted(ofWords(515, calibration), seconds),
                shifted(ofWords(531, health), seconds),
                ofWords(530, hot));
    }

    private static byte[] shifted(byte[] packet, long seconds) {
        ByteBuffer bytes = ByteBuffer.wrap(packet);
        long millis = bytes.getShort(6) * 86_400_000L + bytes.getInt(8) + 1000 * seconds;
        return bytes.putShort(6, (short) (millis / 86_400_000))
                .putInt(8, (int) (millis % 86_400_000))
                .array();
    }

    @Test
    void twoWirePrtsAreNanBeforeACalibrationPacket() {
        stream.decode(AtmsHealth.class, p -> assertAllNan(wordsElevenToThirtyNine(p)), ofWords(531, health));
    }

    @ParameterizedTest
    @ValueSource(ints = {515, 531})
    void targetPrtsAreNanWithOnlyOneOfThePacketsTheyNeed(int apid) {
        stream.decode(
                AtmsHotCalibration.class,
                packet -> {
                    assertAllNan(targets(packet));
                    assertThat(packet.kavTemperatureRaw(0)).isEqualTo(33_000);
                },
                ofWords(apid, apid == 515 ? calibration : health),
                ofWords(530, hot));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aReferenceThatDoesNotExistGivesNan(int reference) {
        stream.mission.setAtmsReference(reference);
        stream.decode(
                AtmsHealth.class,
                packet -> assertAllNan(wordsElevenToThirtyNine(packet)),
                ofWords(515, calibration),
                ofWords(531, health));
    }

    @Test
    void aRejectedCalibrationPacketIsNotRemembered() {
        stream.decode(
                AtmsHealth.class,
                packet -> assertAllNan(wordsElevenToThirtyNine(packet)),
                ofWords(515, Arrays.copyOf(calibration, 216)),
                ofWords(531, health));
        assertThat(stream.outcomes).containsExactly("bad_length", "AtmsHealth");
    }

    @Test
    void aRejectedCalibrationPacketLeavesTheEarlierOneInForce() {
        stream.decode(
                AtmsHotCalibration.class,
                this::assertTargets,
                ofWords(515, calibration),
                ofWords(531, health),
                ofWords(515, new int[214]),
                ofWords(530, hot));
        assertThat(stream.outcomes)
                .containsExactly("AtmsCalibration", "AtmsHealth", "bad_length", "AtmsHotCalibration");
    }

    private void assertTargets(AtmsHotCalibration packet) {
        double[] celsius = targets(packet);
        assertThat(celsius).hasSize(15);
        int gamma0 = health[46 - 1];
        for (int prt = 0; prt < 15; prt++) {
            boolean kav = prt < 8;
            double gammaR = 0.006 * constant(kav ? 1 : 2) + 2300;
            int gamma1 = hot[(kav ? 9 : 17) - 1];
            double ohms = gammaR * (hot[kav ? prt : prt + 1] - gamma0) / (gamma1 - gamma0);
            int first = 3 + 4 * prt;
            assertEquationTwo(celsius[prt], ohms, first, 6e-5 * constant(first + 3) - 2);
        }
    }

    /** The resistance must lie between those that equation 2 gives just below and just above the temperature. */
    private void assertEquationTwo(double celsius, double ohms, int firstConstant, double beta) {
        assertThat(ohms)
                .as("the PRT whose constants start at word %d, read as %s degC", firstConstant, celsius)
                .isGreaterThan(equationTwo(celsius - KELVIN, firstConstant, beta))
                .isLessThan(equationTwo(celsius + KELVIN, firstConstant, beta));
    }

    private double equationTwo(double celsius, int firstConstant, double beta) {
        double alpha = 5e-8 * constant(firstConstant + 1) + 0.002;
        double delta = 5e-5 * constant(firstConstant + 2);
        double h = celsius / 100;
        return r0(firstConstant) * (1 + alpha * (celsius - delta * (h - 1) * h - beta * (h - 1) * h * h * h));
    }

    private double r0(int word) {
        return 0.003 * constant(word) + 1900;
    }

    private int constant(int word) {
        return calibration[word - 1];
    }

    private static void assertAllNan(double[] values) {
        assertThat(Arrays.stream(values)).isNotEmpty().allMatch(value -> value.isNaN());
    }

    private static double[] targets(AtmsHotCalibration p) {
        return DoubleStream.concat(
                        IntStream.range(0, p.kavTemperatureCount()).mapToDouble(p::kavTemperature),
                        IntStream.range(0, p.wgTemperatureCount()).mapToDouble(p::wgTemperature))
                .toArray();
    }

    private static double[] wordsElevenToThirtyNine(AtmsHealth p) {
        return new double[] {
            p.kRfeTemperature(),
            p.kaRfeTemperature(),
            p.vRfeTemperature(),
            p.vPrimaryPloTemperature(),
            p.vRedundantPloTemperature(),
            p.vIfTemperature(),
            p.wRfeTemperature(),
            p.sawFilterTemperature(),
            p.wIfTemperature(),
            p.wPrimaryGdoTemperature(),
            p.wRedundantGdoTemperature(),
            p.gPrimaryCsoTemperature(),
            p.gRedundantCsoTemperature(),
            p.g1IfTemperature(),
            p.g2IfTemperature(),
            p.wShelfTemperature(),
            p.kShelfTemperature(),
            p.gShelfTemperature(),
            p.vShelfTemperature(),
            p.receiverSupplyATemperature(),
            p.receiverSupplyBTemperature(),
            p.primaryOcxoTemperature(),
            p.redundantOcxoTemperature(),
            p.dspA1553Temperature(),
            p.dspB1553Temperature(),
            p.spaSupplyATemperature(),
            p.spaSupplyBTemperature(),
            p.dspAProcessorTemperature(),
            p.dspBProcessorTemperature()
        };
    }
}
