package io.apidae.cli.command;

import io.apidae.cli.console.CommandException;
import io.apidae.schema.Schema;
import io.apidae.schema.csv.CsvLayouts;
import io.apidae.schema.csv.CsvOptions;
import io.apidae.schema.source.Diagnostics;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a CSV layout does not. */
final class CsvFlags {
    @Option(names = "--apid", paramLabel = "N", description = "CSV: the packet's APID. Once for each file.")
    List<String> apids = new ArrayList<>();

    @Option(names = "--packet", paramLabel = "NAME", description = "CSV: the packet's name. Once for each file.")
    List<String> packets = new ArrayList<>();

    @Option(names = "--name", paramLabel = "NAME", description = "CSV: the mission's name. Default: the first file's.")
    String name = "";

    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADING",
            description = "CSV: what a column holds: name, type, byte, bit, position, bits, bytes, unit, conversion,"
                    + " states, description, ignore and more. May be repeated.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--origin", paramLabel = "BYTE", description = "CSV: the packet's byte that the sheet calls 0.")
    @Nullable
    Integer origin;

    Schema load(List<Path> files, Diagnostics diagnostics) {
        try {
            return CsvLayouts.load(files, options(), diagnostics);
        } catch (IllegalArgumentException e) {
            throw CommandException.wrongCall(e.getMessage());
        }
    }

    /** For input of another kind, on which these flags would have no effect. */
    void refuseAny() {
        if (!options().equals(CsvOptions.NONE)) {
            throw CommandException.wrongCall(
                    "--apid, --packet, --name, --column and --origin are for .csv, .tsv and .xlsx files");
        }
    }

    private CsvOptions options() {
        return new CsvOptions(name, packets, apids, columns, origin);
    }
}
