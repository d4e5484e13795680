package io.apidae.reader.detect;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** A kind of file that telemetry comes in, but that has to be unpacked by another tool. */
record ForeignFormat(String name, int offset, String magic) {
    private static final List<ForeignFormat> ALL = List.of(
            new ForeignFormat("compressed with zstd", 0, "28b52ffd"),
            new ForeignFormat("compressed with LZ4", 0, "04224d18"),
            new ForeignFormat("compressed with Unix compress (.Z)", 0, "1f9d90"),
            new ForeignFormat("a 7z archive", 0, "377abcaf271c"),
            new ForeignFormat("a RAR archive", 0, "526172211a07"),
            new ForeignFormat("a tar archive", 257, "7573746172"),
            new ForeignFormat("an HDF5 or netCDF-4 file", 0, "894844460d0a1a0a"),
            new ForeignFormat("a network capture (pcap)", 0, "d4c3b2a1"),
            new ForeignFormat("a network capture (pcap)", 0, "a1b2c3d4"),
            new ForeignFormat("a network capture (pcapng)", 8, "4d3c2b1a"));

    /** Returns what a file is, by the bytes that it starts with. */
    static Optional<String> of(byte[] bytes, int length) {
        return ALL.stream()
                .filter(format -> format.starts(bytes, length))
                .map(ForeignFormat::name)
                .findFirst();
    }

    private boolean starts(byte[] bytes, int length) {
        byte[] wanted = HexFormat.of().parseHex(magic);
        return length >= offset + wanted.length
                && Arrays.equals(bytes, offset, offset + wanted.length, wanted, 0, wanted.length);
    }
}
