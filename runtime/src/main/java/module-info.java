/** What generated decoders run on: CCSDS coding, frames, packets and time codes. */
@SuppressWarnings("module")
module io.apidae.runtime {
    // Only to ask whether the JIT would compile vector code.
    requires static jdk.management;

    exports io.apidae.runtime;
    exports io.apidae.runtime.annotation;
    exports io.apidae.runtime.bits;
    exports io.apidae.runtime.support;
    exports io.apidae.runtime.codec;
    exports io.apidae.runtime.coding;
    exports io.apidae.runtime.link;
    exports io.apidae.runtime.packet;
    exports io.apidae.runtime.time;
    exports io.apidae.runtime.writing;
    exports io.apidae.runtime.relay to
            io.apidae.reader,
            io.apidae.cli;
    exports io.apidae.runtime.symbol to
            io.apidae.reader;
}
