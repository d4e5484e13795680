package io.apidae.runtime.frame;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.testing.Seeds;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** CCSDS 732.0-B, 4.1.2.6: a code over GF(16) with x^4 + x + 1, whose generator has the roots a^6 to a^9. */
class HeaderErrorControlDefinitionTest {
    @Test
    void theGuardedBitsAndTheParityFormAPolynomialWithTheStandardsRoots() {
        Random random = Seeds.random(732);
        byte[] header = new byte[6];
        for (int i = 0; i < Seeds.rounds(200); i++) {
            random.nextBytes(header);
            // Bits 0 to 15 and 40 to 47 of the header, then the parity.
            long codeword = ((header[0] & 0xFFL) << 32)
                    | ((header[1] & 0xFFL) << 24)
                    | ((header[5] & 0xFFL) << 16)
                    | HeaderErrorControl.parity(header, 0);
            for (int power = 6; power <= 9; power++) {
                int value = 0;
                for (int shift = 36; shift >= 0; shift -= 4) {
                    value = timesAlpha(value, power) ^ (int) ((codeword >>> shift) & 15);
                }
                assertThat(value).as("%010x at a^%d", codeword, power).isZero();
            }
        }
    }

    private static int timesAlpha(int element, int times) {
        int product = element;
        for (int i = 0; i < times; i++) {
            product = (product << 1) ^ (product >= 8 ? 0b1_0011 : 0);
        }
        return product;
    }
}
