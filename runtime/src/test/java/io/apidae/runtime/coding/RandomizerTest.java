package io.apidae.runtime.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class RandomizerTest {
    @Test
    void beginsAsTheStandardPrintsAndRepeatsEvery255Bytes() {
        byte[] bytes = new byte[2500];
        Randomizer.apply(bytes, 1, 2498);
        assertThat(HexFormat.of().formatHex(bytes, 0, 6)).isEqualTo("00ff480ec09a");
        assertThat(Arrays.copyOfRange(bytes, 256, 2499)).isEqualTo(Arrays.copyOfRange(bytes, 1, 2244));
        assertThat(bytes[2499]).isZero();
    }

    @Test
    void theLongSequenceBeginsAsPublishedAndRepeatsAfter131071Bits() throws NoSuchAlgorithmException {
        byte[] bytes = new byte[65_536];
        Randomizer.applyLong(bytes, 0, bytes.length);
        assertThat(HexFormat.of().formatHex(bytes, 0, 5)).isEqualTo("1c71b91ba9");
        assertThat(MessageDigest.getInstance("MD5").digest(Arrays.copyOf(bytes, 2048)))
                .asHexString()
                .isEqualToIgnoringCase("a698fee8e4389cf49e9c16aa4976446a");
        String bits =
                new BigInteger(1, bytes).setBit(8 * bytes.length).toString(2).substring(1);
        assertThat(bits.indexOf(bits.substring(0, 40), 1)).isEqualTo(131_071);
    }
}
