package io.apidae.formats.table;

import io.apidae.runtime.Column;
import io.apidae.runtime.Fields;
import java.io.IOException;
import java.nio.file.Path;

/** One file's writer. It holds its file open only during a call, so there can be any number of them. */
public interface TableWriter {
    /** Takes a row, whose fields come in the order of the columns. */
    void add(Fields row, boolean raw) throws IOException;

    /** Returns the bytes of memory that {@link #spill} would free. */
    long held();

    /** Writes the rows that it holds. */
    void spill() throws IOException;

    /** Lets a reader see the rows so far, if the format allows that. */
    void flush() throws IOException;

    /** Completes the file, after the last row. */
    void finish() throws IOException;

    /** Cleans up, whether or not the file was completed. */
    void close() throws IOException;

    /** A file format. */
    @FunctionalInterface
    interface Maker {
        /** Starts a table of a struct's fields, in a file that it replaces only if forced. */
        TableWriter start(Column row, Path file, boolean force) throws IOException;
    }
}
