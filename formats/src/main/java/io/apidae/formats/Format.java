package io.apidae.formats;

import io.apidae.formats.csv.CsvTable;
import io.apidae.formats.npz.NpzTable;
import io.apidae.formats.parquet.ParquetTable;
import io.apidae.formats.table.TableWriter;
import io.apidae.runtime.Mission;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The formats that packets can be written in.
 *
 * <pre>{@code
 * try (PacketOutput tables = Format.PARQUET.of(mission).open(Path.of("tables"))) {
 *     TelemetryReader.of(mission).read(Path.of("pass.cadu"), tables);
 * }
 * }</pre>
 */
public enum Format {
    /** One file, with a JSON object on each line. */
    JSONL,
    /** A folder with a CSV file for each type of packet. */
    CSV,
    /** A folder with a Parquet file for each type of packet. */
    PARQUET,
    /** A folder with a NumPy archive for each type of packet. */
    NPZ;

    /** Begins an output of a mission's packets. */
    public PacketOutput.Builder of(Mission mission) {
        return new PacketOutput.Builder(this, mission);
    }

    /** Tells whether it is a folder of tables, rather than one stream. */
    public boolean writesFolder() {
        return this != JSONL;
    }

    /** Tells whether its files can be read before they are complete. */
    public boolean streams() {
        TableWriter.Kind kind = tables();
        return kind == null || kind.streams();
    }

    TableWriter.@Nullable Kind tables() {
        return switch (this) {
            case JSONL -> null;
            case CSV -> CsvTable.KIND;
            case PARQUET -> ParquetTable.kind();
            case NPZ -> NpzTable.KIND;
        };
    }

    /** Returns the name as {@code --format} takes it, which is also its files' extension. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
