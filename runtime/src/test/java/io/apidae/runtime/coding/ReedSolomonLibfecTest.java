package io.apidae.runtime.coding;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.runtime.Libfec;
import io.apidae.testing.Seeds;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReedSolomonLibfecTest {
    private static final int MAX_ERRORS = 20;
    private static final int WORDS = Seeds.rounds(40) * (MAX_ERRORS + 1);

    private final Random random = Seeds.random(1);

    @Test
    void encodesAndDecodesAsLibfecDoesWithUpTo20Errors(@TempDir Path folder) throws Exception {
        Libfec libfec = Libfec.compile("reed-solomon.c", folder);
        for (int data : new int[] {223, 239}) {
            for (int fill : new int[] {0, 3, 95, data - 5}) {
                compare(libfec, ReedSolomon.dualBasis(data, 1, fill), data, "dual", fill);
                compare(libfec, ReedSolomon.conventionalBasis(data, 1, fill), data, "conventional", fill);
            }
        }
    }

    private void compare(Libfec libfec, ReedSolomon code, int data, String basis, int fill) throws Exception {
        List<byte[]> words = new ArrayList<>();
        var input = new ByteArrayOutputStream();
        for (int i = 0; i < WORDS; i++) {
            words.add(damagedWord(code, i % (MAX_ERRORS + 1)));
            input.writeBytes(words.get(i));
        }
        var answers = new ByteArrayInputStream(libfec.run(input.toByteArray(), data, basis, fill));
        for (int i = 0; i < WORDS; i++) {
            String name = "word " + i + " of (255," + data + "), " + basis + ", fill " + fill;
            byte[] word = words.get(i);
            byte[] encoded = word.clone();
            code.encode(encoded, 0);
            assertThat(Arrays.copyOfRange(encoded, code.dataSize(), word.length))
                    .as(name)
                    .isEqualTo(answers.readNBytes(255 - data));
            assertThat(code.decode(word, 0)).as(name).isEqualTo((byte) answers.read());
            assertThat(word).as(name).isEqualTo(answers.readNBytes(word.length));
        }
    }

    private byte[] damagedWord(ReedSolomon code, int errors) {
        byte[] word = new byte[code.blockSize()];
        random.nextBytes(word);
        code.encode(word, 0);
        for (int place : random.ints(0, word.length).distinct().limit(errors).toArray()) {
            word[place] ^= (byte) (1 + random.nextInt(255));
        }
        return word;
    }
}
