package io.apidae.runtime.ldpc;

import java.util.List;

/**
 * A parity-check matrix of circulants. A layer is one row of them: its check i holds, for each of its edges, bit
 * (i + shift) mod size of that edge's column.
 *
 * @param size the rows of one circulant
 * @param width the columns of circulants
 */
record ParityChecks(int size, int width, List<Layer> layers) {
    static final class Layer {
        final int[] columns;
        final int[] shifts;

        /** Takes a column and a shift for each edge. */
        Layer(List<int[]> edges) {
            columns = edges.stream().mapToInt(edge -> edge[0]).toArray();
            shifts = edges.stream().mapToInt(edge -> edge[1]).toArray();
        }
    }

    /** Adds a layer's syndrome to a block. Each bit has a byte, and each column an array. */
    void addSyndrome(int layer, byte[][] word, byte[] sum) {
        Layer edges = layers.get(layer);
        for (int edge = 0; edge < edges.columns.length; edge++) {
            Circulants.addRotated(sum, word[edges.columns[edge]], (size - edges.shifts[edge]) % size);
        }
    }
}
