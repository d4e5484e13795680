package io.apidae.spark;

import io.apidae.spark.files.Archive;
import io.apidae.spark.options.Request;
import io.apidae.spark.rows.Bounds;
import io.apidae.spark.rows.Columns;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.connector.read.SupportsPushDownFilters;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** The packets of one type, in some files. */
final class PacketTable implements SupportsRead {
    private final Request request;
    private final Columns columns;
    private final Archive archive;

    PacketTable(Request request) {
        this.request = request;
        columns = new Columns(request);
        archive = new Archive(request.options(), SparkSession.active());
    }

    @Override
    public String name() {
        return "apidae " + Objects.requireNonNullElse(request.packet(), "rejected");
    }

    @Override
    @SuppressWarnings("deprecation") // Spark 4.0 still requires it.
    public StructType schema() {
        return columns.schema();
    }

    @Override
    public Set<TableCapability> capabilities() {
        return Set.of(TableCapability.BATCH_READ, TableCapability.MICRO_BATCH_READ);
    }

    @Override
    public ScanBuilder newScanBuilder(CaseInsensitiveStringMap options) {
        return new Narrowing();
    }

    private final class Narrowing implements SupportsPushDownRequiredColumns, SupportsPushDownFilters {
        private final Bounds bounds = new Bounds();
        private final List<Filter> pushed = new ArrayList<>();
        private StructType wanted = schema();

        @Override
        public void pruneColumns(StructType required) {
            wanted = required;
        }

        @Override
        public Filter[] pushFilters(Filter[] filters) {
            Stream.of(filters).filter(filter -> bounds.add(filter, columns)).forEach(pushed::add);
            return filters;
        }

        @Override
        public Filter[] pushedFilters() {
            return pushed.toArray(Filter[]::new);
        }

        @Override
        public Scan build() {
            boolean ignoresCorrupt = request.options().text("ignoreCorruptFiles") == null
                    ? SparkSession.active().sessionState().conf().ignoreCorruptFiles()
                    : request.options().flag("ignoreCorruptFiles");
            return new PacketScan(
                    archive,
                    new TaskReader.Factory(request, wanted, bounds, ignoresCorrupt, archive.sharedHadoop()),
                    name() + " PushedFilters: " + pushed);
        }
    }
}
