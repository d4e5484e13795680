package io.apidae.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.apidae.testing.Seeds;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists of a fixed length take short cuts, in the batch and in Spark's view of it. */
class ListsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 16, 17})
    void listsKeepTheirElementsAmongAbsentAndVaryingOnes(int length) throws IOException {
        Path descriptor = Files.writeString(folder.resolve("lists.yaml"), """
                apidae: 1
                structs:
                  Part:
                    fields:
                      - {name: values, type: i8, count: %1$d}
                packets:
                  Lists:
                    apid: 1
                    fields:
                      - {name: n, type: u8}
                      - {name: always, type: i8, count: %1$d}
                      - {name: sometimes, type: i8, count: %1$d, if: n > 1}
                      - {name: parts, type: Part, count: n}
                """.formatted(length));
        Random random = Seeds.random(length);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        List<String> expected = new ArrayList<>();
        for (int count = 0; count < 3000; count++) {
            // Whole batches with no absence come first.
            int parts = count < 1200 ? 2 : random.nextInt(4);
            byte[][] lists = new byte[(parts > 1 ? 2 : 1) + parts][length];
            file.write(ByteBuffer.allocate(7)
                    .putShort((short) 1)
                    .putShort((short) (0xC000 | count))
                    .putShort((short) (lists.length * length))
                    .put((byte) parts)
                    .array());
            List<String> texts = new ArrayList<>();
            for (byte[] list : lists) {
                random.nextBytes(list);
                file.write(list);
                texts.add(Arrays.toString(list));
            }
            expected.add(texts.get(0)
                    + (parts > 1 ? texts.get(1) : "none")
                    + texts.subList(lists.length - parts, lists.length));
        }
        assertThat(Local.read("schema", descriptor)
                        .load(Files.write(folder.resolve("pass"), file.toByteArray())
                                .toString())
                        .selectExpr("concat(string(always), nvl(string(sometimes), 'none'), string(parts.values))")
                        .collectAsList())
                .map(row -> row.getString(0))
                .containsExactlyElementsOf(expected);
    }
}
