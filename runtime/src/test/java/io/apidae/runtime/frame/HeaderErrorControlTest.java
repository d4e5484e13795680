package io.apidae.runtime.frame;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class HeaderErrorControlTest {
    // The parity, 0x1479, is that of libfec's general encoder given the standard's field and roots.
    private static final byte[] HEADER = HexFormat.of().parseHex("6750123456801479");

    private static final int[] GUARDED_NIBBLES = {0, 1, 2, 3, 10, 11, 12, 13, 14, 15};

    @Test
    void encodesAsLibfecDoes() {
        assertThat(HeaderErrorControl.parity(HEADER, 0)).isEqualTo(0x1479);
    }

    @Test
    void correctsAnyTwoSymbols() {
        for (int first : GUARDED_NIBBLES) {
            for (int second : GUARDED_NIBBLES) {
                for (int error = 1; error < 16; error++) {
                    byte[] header = HEADER.clone();
                    header[first / 2] ^= (byte) (error << (first % 2 == 0 ? 4 : 0));
                    header[second / 2] ^= (byte) ((16 - error) << (second % 2 == 0 ? 4 : 0));
                    HeaderErrorControl.correct(header, 0);
                    assertThat(header).isEqualTo(HEADER);
                }
            }
        }
    }
}
