/** Reads telemetry from files, archives and sockets, and tells what kind of input it is. */
@SuppressWarnings("module")
module io.apidae.reader {
    requires static transitive org.jspecify;
    requires transitive io.apidae.runtime;
    requires java.xml;
    requires org.apache.commons.compress;
    requires org.tukaani.xz;

    exports io.apidae.reader;
    exports io.apidae.reader.decode to
            io.apidae.cli,
            io.apidae.spark;
    exports io.apidae.reader.detect to
            io.apidae.cli,
            io.apidae.spark;
    exports io.apidae.reader.filter to
            io.apidae.cli;
    exports io.apidae.reader.input to
            io.apidae.cli,
            io.apidae.spark;
    exports io.apidae.reader.message to
            io.apidae.cli,
            io.apidae.formats,
            io.apidae.spark;
}
