package io.apidae.spark;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;
import scala.jdk.javaapi.CollectionConverters;

/** One Spark in this JVM, for all the tests. */
final class Local {
    static final SparkSession SPARK = SparkSession.builder()
            .master("local[2]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.sql.shuffle.partitions", 1)
            .config("spark.sql.session.timeZone", "UTC")
            .config("spark.sql.warehouse.dir", "target/warehouse")
            .config("spark.sql.legacy.parquet.nanosAsLong", true)
            .getOrCreate();

    private Local() {}

    /** Takes options as names and values by turns. */
    static DataFrameReader read(Object... options) {
        DataFrameReader reader = SPARK.read().format("apidae");
        for (int i = 0; i < options.length; i += 2) {
            reader.option(options[i].toString(), options[i + 1].toString());
        }
        return reader;
    }

    /** Returns the metrics of a query that has run. */
    static Map<String, Long> metrics(Dataset<?> query) {
        Map<String, Long> values = new HashMap<>();
        CollectionConverters.asJava(query.queryExecution()
                        .executedPlan()
                        .collectLeaves()
                        .head()
                        .metrics())
                .forEach((name, metric) -> values.put(name, metric.value()));
        return values;
    }
}
