package io.apidae.runtime.ldpc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The AR4JA codes (CCSDS 131.0-B, 7.4). Each M by M block of the standard's matrix is four by four circulants. */
public final class Ar4ja extends LdpcCode {
    private static final int QUARTERS = 4;
    private static final int SMALLEST_BLOCK = 128;

    /** The blocks at rate 4/5, as sums of numbered permutations; 0 is the identity. Lower rates drop the first columns. */
    private static final int[][][] BLOCKS = {
        {{}, {}, {}, {}, {}, {}, {}, {}, {0}, {}, {0, 1}},
        {{21, 22, 23}, {0}, {15, 16, 17}, {0}, {9, 10, 11}, {0}, {0}, {0}, {}, {0}, {2, 3, 4}},
        {{0}, {24, 25, 26}, {0}, {18, 19, 20}, {0}, {12, 13, 14}, {0}, {5, 6}, {}, {7, 8}, {0}}
    };

    private static final int[] THETA = {3, 0, 1, 2, 2, 3, 0, 1, 0, 1, 2, 0, 2, 3, 0, 1, 2, 0, 1, 2, 0, 1, 2, 1, 2, 3};

    /** For each M, and each quarter of the rows, phi of permutations 1 to 26. */
    private static final int[][] PHI = {
        // M = 128
        {1, 22, 0, 26, 0, 10, 5, 18, 3, 22, 3, 8, 25, 25, 2, 27, 7, 7, 15, 10, 4, 19, 7, 9, 26, 17},
        {0, 27, 30, 28, 7, 1, 8, 20, 26, 24, 4, 12, 23, 15, 15, 22, 31, 3, 29, 21, 2, 5, 11, 26, 9, 17},
        {0, 12, 30, 18, 10, 16, 13, 9, 7, 15, 16, 18, 4, 23, 5, 3, 29, 11, 4, 8, 2, 11, 11, 3, 15, 13},
        {0, 13, 19, 14, 15, 20, 17, 4, 4, 11, 17, 20, 8, 22, 19, 15, 5, 21, 17, 9, 20, 18, 31, 13, 2, 18},
        // M = 256
        {59, 18, 52, 23, 11, 7, 22, 25, 27, 30, 43, 14, 46, 62, 44, 12, 38, 47, 1, 52, 61, 10, 55, 7, 12, 2},
        {0, 32, 21, 36, 30, 29, 44, 29, 39, 14, 22, 15, 48, 55, 39, 11, 1, 50, 40, 62, 27, 38, 40, 15, 11, 18},
        {0, 46, 45, 27, 48, 37, 41, 13, 9, 49, 36, 10, 11, 18, 54, 40, 27, 35, 25, 46, 24, 33, 18, 37, 35, 21},
        {0, 44, 51, 12, 15, 12, 4, 7, 2, 30, 53, 23, 29, 37, 42, 48, 4, 10, 18, 56, 9, 11, 23, 8, 7, 24},
        // M = 512
        {16, 103, 105, 0, 50, 29, 115, 30, 92, 78, 70, 66, 39, 84, 79, 70, 29, 32, 45, 113, 86, 1, 42, 118, 33, 126},
        {0, 53, 74, 45, 47, 0, 59, 102, 25, 3, 88, 65, 62, 68, 91, 70, 115, 31, 121, 45, 56, 54, 108, 14, 30, 116},
        {0, 8, 119, 89, 31, 122, 1, 69, 92, 47, 11, 31, 19, 66, 49, 81, 96, 38, 83, 42, 58, 24, 25, 92, 38, 120},
        {0, 35, 97, 112, 64, 93, 99, 94, 103, 91, 3, 6, 39, 113, 92, 119, 74, 73, 116, 31, 127, 98, 23, 38, 18, 62},
        // M = 1024
        {
            160, 241, 185, 251, 209, 103, 90, 184, 248, 12, 111, 66, 173, 42, 157, 174, 104, 144, 43, 181, 250, 202, 68,
            177, 170, 89
        },
        {
            0, 182, 249, 65, 70, 141, 237, 77, 55, 12, 227, 42, 52, 243, 179, 250, 247, 164, 17, 31, 149, 105, 183, 153,
            177, 19
        },
        {
            0, 35, 167, 214, 84, 206, 122, 67, 147, 54, 23, 93, 20, 197, 46, 162, 101, 76, 78, 253, 124, 143, 63, 41,
            214, 70
        },
        {
            0, 162, 7, 31, 164, 11, 237, 125, 133, 99, 105, 17, 97, 91, 211, 128, 82, 115, 248, 62, 26, 140, 121, 12,
            41, 249
        },
        // M = 2048
        {
            108, 126, 238, 481, 96, 28, 59, 225, 323, 28, 386, 305, 34, 510, 147, 199, 347, 391, 165, 414, 97, 158, 86,
            168, 506, 489
        },
        {
            0, 375, 436, 350, 260, 84, 318, 382, 169, 213, 67, 313, 242, 188, 1, 306, 397, 80, 33, 7, 447, 336, 424,
            134, 152, 492
        },
        {
            0, 219, 16, 263, 415, 403, 184, 279, 198, 307, 432, 240, 454, 294, 479, 289, 373, 104, 141, 270, 439, 333,
            399, 14, 277, 412
        },
        {
            0, 312, 503, 388, 48, 7, 185, 328, 254, 202, 285, 11, 168, 127, 8, 437, 475, 85, 419, 459, 468, 209, 311,
            211, 510, 320
        },
        // M = 4096
        {
            226, 618, 404, 32, 912, 950, 534, 63, 971, 304, 409, 708, 719, 176, 743, 759, 674, 958, 984, 11, 413, 925,
            687, 752, 867, 323
        },
        {
            0, 767, 227, 247, 284, 370, 482, 273, 886, 634, 762, 184, 696, 413, 854, 544, 864, 82, 1009, 437, 36, 562,
            816, 452, 290, 778
        },
        {
            0, 254, 790, 642, 248, 899, 328, 518, 477, 404, 698, 160, 497, 100, 518, 92, 464, 592, 198, 856, 235, 134,
            542, 545, 777, 483
        },
        {
            0, 285, 554, 809, 185, 49, 101, 82, 898, 627, 154, 65, 81, 823, 50, 413, 462, 175, 715, 537, 722, 37, 488,
            179, 430, 264
        },
        // M = 8192
        {
            1148, 2032, 249, 1807, 485, 1044, 717, 873, 364, 1926, 1241, 1769, 532, 768, 1138, 965, 141, 1527, 505,
            1312, 1840, 709, 1427, 989, 1925, 270
        },
        {
            0, 1822, 203, 882, 1989, 957, 1705, 1083, 1072, 354, 1942, 446, 1456, 1940, 1660, 1661, 587, 708, 1466, 433,
            1345, 867, 1551, 2041, 1383, 1790
        },
        {
            0, 318, 494, 1467, 757, 1085, 1630, 64, 689, 1300, 148, 777, 1431, 659, 352, 1177, 836, 1572, 348, 1040,
            779, 476, 191, 1393, 1752, 1627
        },
        {
            0, 1189, 458, 460, 1039, 1000, 1265, 1223, 874, 1292, 1491, 631, 464, 461, 844, 392, 922, 256, 1986, 19,
            266, 471, 1166, 1300, 1033, 1606
        },
    };

    /** Takes 1,024, 4,096 or 16,384 bits of data, at a rate whose numerator is 1, 2 or 4. */
    public Ar4ja(int dataBits, int numerator) {
        super(
                checks(dataBits / numerator / 2, 2 * numerator + 3),
                0,
                dataBits,
                dataBits + dataBits / numerator,
                numerator == 1 ? 1.2 : numerator == 2 ? 2.0 : 3.0);
    }

    private static ParityChecks checks(int block, int width) {
        int size = block / QUARTERS;
        int table = QUARTERS * Integer.numberOfTrailingZeros(block / SMALLEST_BLOCK);
        List<ParityChecks.Layer> layers = new ArrayList<>();
        for (int[][] row : BLOCKS) {
            for (int quarter = 0; quarter < QUARTERS; quarter++) {
                List<int[]> edges = new ArrayList<>();
                for (int column = 0; column < width; column++) {
                    for (int p : row[row.length - width + column]) {
                        edges.add(new int[] {
                            QUARTERS * column + (p == 0 ? quarter : (THETA[p - 1] + quarter) % QUARTERS),
                            p == 0 ? 0 : PHI[table + quarter][p - 1] % size
                        });
                    }
                }
                layers.add(new ParityChecks.Layer(edges));
            }
        }
        return new ParityChecks(size, QUARTERS * width, List.copyOf(layers));
    }

    @Override
    public int symbols() {
        return sentBits;
    }

    @Override
    public String marker() {
        return "034776C7272895B0";
    }

    /** The first two rows of blocks each give one parity block from the rest. The third is solved for the last block. */
    @Override
    Consumer<byte[][]> newParity() {
        int last = checks.width() - QUARTERS;
        byte[][][] responses = new byte[QUARTERS][QUARTERS][checks.size()];
        byte[][] syndrome = new byte[QUARTERS][checks.size()];
        for (int column = 0; column < QUARTERS; column++) {
            byte[][] impulse = new byte[checks.width()][checks.size()];
            impulse[last + column][0] = 1;
            satisfy(1, impulse, syndrome);
            for (int row = 0; row < QUARTERS; row++) {
                checks.addSyndrome(2 * QUARTERS + row, impulse, responses[row][column]);
            }
        }
        byte[][][] inverse = Circulants.invert(responses);
        return word -> {
            satisfy(1, word, syndrome);
            findSyndrome(2, word, syndrome);
            for (int row = 0; row < QUARTERS; row++) {
                for (int column = 0; column < QUARTERS; column++) {
                    Circulants.addProduct(word[last + row], syndrome[column], inverse[row][column]);
                }
            }
            satisfy(1, word, syndrome);
            satisfy(0, word, syndrome);
        };
    }

    /** Makes a row of blocks hold, by changing the parity block that it has under an identity. */
    private void satisfy(int row, byte[][] word, byte[][] syndrome) {
        findSyndrome(row, word, syndrome);
        for (int i = 0; i < QUARTERS; i++) {
            Circulants.addRotated(word[checks.width() + QUARTERS * (row - 3) + i], syndrome[i], 0);
        }
    }

    private void findSyndrome(int row, byte[][] word, byte[][] syndrome) {
        for (int i = 0; i < QUARTERS; i++) {
            Arrays.fill(syndrome[i], (byte) 0);
            checks.addSyndrome(QUARTERS * row + i, word, syndrome[i]);
        }
    }
}
