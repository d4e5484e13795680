package io.apidae.formats.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.apidae.formats.batch.OutputBuffer;
import io.apidae.runtime.Column;
import io.apidae.runtime.ColumnVector;
import io.apidae.testing.Seeds;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonNumbersTest {
    private final OutputBuffer out = new OutputBuffer();

    @Test
    void floatsAcrossTheWholeRangeReadAsJacksonWritesTheirDoubles() {
        for (long bits = 0; bits < 1L << 32; bits += 4099) {
            assertWrittenAsByJackson(Float.intBitsToFloat((int) bits));
        }
    }

    @Test
    void doublesOfEveryMagnitudeReadAsJacksonWritesThem() {
        Random random = Seeds.random(1);
        for (int i = 0; i < Seeds.rounds(300_000); i++) {
            assertWrittenAsByJackson(Math.scalb(random.nextDouble() - 0.5, random.nextInt(-45, 60)));
            assertWrittenAsByJackson(random.nextInt(100_000) / Math.pow(10, random.nextInt(-12, 18)));
        }
    }

    @Test
    void powersOfTwoAndTenAndTheirNeighboursReadAsJacksonWritesThem() {
        for (int power = -1074; power < 1024; power++) {
            for (double value : new double[] {Math.scalb(1.0, power), Double.parseDouble("1e" + power)}) {
                assertWrittenAsByJackson(Math.nextDown(value));
                assertWrittenAsByJackson(value);
                assertWrittenAsByJackson(Math.nextUp(value));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 0.10000000149011612",
        "-0.0, -0.0",
        "1825377.375, 1825377.375",
        "2097152.25, 2097152.25",
        "0.5, 0.5",
        "1e7, 1.0E7",
        "Infinity, null",
        "NaN, null"
    })
    void aFloatIsWrittenAsTheDoubleThatItIs(float value, String text) {

        ColumnVector vector =
                ColumnVector.of(Column.of("x", Column.Kind.FLOAT, 0), Column.of("x", Column.Kind.FLOAT, 0));
        vector.putInt(Float.floatToRawIntBits(value));

        new JsonColumn(vector).write(0, out);

        assertThat(written()).isEqualTo(text);
    }

    @Test
    void integersOfEveryLengthAndSignAreWrittenInFull() {
        for (long power = 1; power <= Long.MAX_VALUE / 10; power *= 10) {
            for (long value : new long[] {power - 1, power, 1 - power, -power, Long.MAX_VALUE / power}) {
                JsonNumbers.integer(out, value);
                assertThat(written()).isEqualTo(Long.toString(value));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"21.5, 21.5", "-40, -40.0", "2e23, 2.0E23", "-Infinity, null"})
    void aDoubleHasItsShortestForm(double value, String text) {
        JsonNumbers.float64(out, value);

        assertThat(written()).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, Long.MAX_VALUE, Long.MIN_VALUE, -7, -1})
    void anUnsignedNumberHasNoSign(long value) {
        JsonNumbers.unsigned64(out, value);

        assertThat(written()).isEqualTo(Long.toUnsignedString(value));
    }

    private void assertWrittenAsByJackson(double value) {
        JsonNumbers.float64(out, value);
        String expected = Double.isFinite(value) ? NumberOutput.toString(value, true) : "null";
        String written = written();
        if (!written.equals(expected)) { // Spares a million assertion objects.
            assertThat(written).isEqualTo(expected);
        }
    }

    private String written() {
        String text = new String(out.bytes, 0, out.size, StandardCharsets.US_ASCII);
        out.size = 0;
        return text;
    }
}
