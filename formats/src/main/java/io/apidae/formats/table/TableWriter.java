package io.apidae.formats.table;

import io.apidae.formats.batch.OutputBuffer;
import io.apidae.formats.batch.RowBatch;
import io.apidae.reader.message.Listener;
import java.io.IOException;
import java.nio.file.Path;

/** One file's writer. It holds its file open only during a call, so there can be any number of them. */
public interface TableWriter {
    /** Encodes a batch into an empty buffer, perhaps beside other batches, and returns what writes it in its turn. */
    Write encode(RowBatch batch, OutputBuffer buffer) throws IOException;

    /** Completes the file, after the last row. */
    void finish() throws IOException;

    /** Cleans up, whether or not the file was completed. */
    void close() throws IOException;

    /** A step that touches the file. */
    @FunctionalInterface
    interface Write {
        /** Takes the step. */
        void run() throws IOException;
    }

    /** Starts a table like its first batch, in a file that it replaces only if forced. */
    @FunctionalInterface
    interface Maker {
        /** Returns its writer. */
        TableWriter start(RowBatch first, Path file, boolean force, Listener listener) throws IOException;
    }

    /**
     * A file format.
     *
     * @param batchWeight the bytes of values that it likes to encode at a time
     * @param streams whether a file can be read before it is finished
     */
    record Kind(Maker maker, int batchWeight, boolean streams) {}
}
