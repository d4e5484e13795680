package io.apidae.spark;

import io.apidae.spark.options.Options;
import io.apidae.spark.options.Request;
import java.util.Map;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/** What Spark finds under the format {@code apidae}. */
public final class ApidaeSource implements TableProvider, DataSourceRegister {
    // Spark asks for the schema and then for the table, and descriptors should be compiled once.
    private Map<String, String> asked = Map.of();
    private @Nullable PacketTable table;

    /** For Spark's service loader. */
    public ApidaeSource() {}

    @Override
    public String shortName() {
        return "apidae";
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        asked = options.asCaseSensitiveMap();
        table = new PacketTable(new Request(new Options(asked)));
        return table.schema();
    }

    @Override
    public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> properties) {
        return table != null && asked.equals(properties)
                ? table
                : new PacketTable(new Request(new Options(properties)));
    }
}
