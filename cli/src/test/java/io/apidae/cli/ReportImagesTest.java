package io.apidae.cli;

import static io.apidae.cli.Samples.packet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The synthetic samples run from 0 to 254, so that each pixel is its sample plus one, and a blank is 0. */
class ReportImagesTest {
    @Test
    void putsLinesInTheirPlacesAndLeavesLostOnesAndEmptyZonesBlank() throws IOException {
        ReportPage page = ReportPage.ofProbe(List.of(
                packet(2, 0, "00 020001 0102"),
                packet(2, 1, "01 00 0103"),
                packet(2, 2, "02 020405 01fe"),
                packet(2, 7, "01 020607 0108")));

        assertThat(page.image("Camera")).isDeepEqualTo(new int[][] {
            {5, 6, 255}, {0, 0, 4}, {1, 2, 3}, {0, 0, 0}, {0, 0, 0}, {0, 0, 0}, {0, 0, 0}, {7, 8, 9}, {0, 0, 0}
        });
    }

    @Test
    void joinsPacketsIntoRowsEvenWhereAStartIsLost() throws IOException {
        ReportPage page = ReportPage.ofProbe(List.of(
                packet(3, 16_381, "00 0909"),
                packet(3, 16_382, "01 0900"),
                packet(3, 16_383, "00 0901"),
                packet(3, 0, "00 0902"),
                packet(3, 1, "01 0903"),
                packet(3, 3, "00 0904"),
                packet(3, 5, "00 0905"),
                packet(3, 10, "01 09fe")));

        assertThat(page.image("Scanner blue"))
                .isDeepEqualTo(new int[][] {{1, 2, 3}, {4, 0, 5}, {0, 6, 0}, {0, 0, 0}, {255, 0, 0}});
        assertThat(page.text()).contains("Scanner red 1 packet had no known place");
    }

    @Test
    void takesSeveralRowsFromAPacketAndAnImageFromEachMatchingField() throws IOException {
        ReportPage page =
                ReportPage.ofProbe(List.of(packet(4, 0, "00010200 030405fe"), packet(4, 2, "06070801 090afe02")));

        assertThat(page.image("Lidar echo_a"))
                .isDeepEqualTo(new int[][] {{1, 4, 0, 0, 7, 10}, {2, 5, 0, 0, 8, 11}, {3, 6, 0, 0, 9, 255}});
        assertThat(page.image("Lidar echo_b")).isDeepEqualTo(new int[][] {{1, 255, 0, 0, 2, 3}});
    }

    @Test
    void averagesALongImageDown() throws IOException {
        ReportPage page = ReportPage.ofProbe(IntStream.range(0, 6000)
                .mapToObj(i -> packet(4, i, i < 3000 ? "00000000 00000000" : "000000fe 000000fe"))
                .toList());

        int[] row = page.image("Lidar echo_b")[0];
        assertThat(Arrays.copyOf(row, 1500)).containsOnly(1);
        assertThat(Arrays.copyOfRange(row, 1500, row.length)).hasSize(1500).containsOnly(255);
    }

    @Test
    void theRealM4ImageIsContinuousFromScanToScan() throws IOException {
        ReportPage page = ReportPage.of(Files.readAllBytes(Samples.real("snpp/viirs-m4-m5.pkts")), "--mission", "snpp");

        int[][] m4 = page.image("VIIRS M4");
        assertThat(m4).hasDimensions(6 * 16, (640 + 736 + 1776) * 2 / 2);
        assertThat(m4[0][0]).as("a deleted zone").isZero();
        assertThat(m4[8]).doesNotContain(0);
        for (int y = 16; y < m4.length; y += 16) {
            // With the detectors in the other order, the second pair of rows would meet at the seam.
            assertThat(nadirDifference(m4[y - 1], m4[y])).isLessThan(nadirDifference(m4[y - 16], m4[y + 15]) / 2);
        }
        assertThat(page.text()).contains("VIIRS M5 Rebuilt from M4").doesNotContain("VIIRS M4 Rebuilt");
    }

    private static int nadirDifference(int[] one, int[] other) {
        return IntStream.range(1000, 2150).map(x -> Math.abs(one[x] - other[x])).sum();
    }
}
