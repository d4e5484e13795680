package io.apidae.spark;

import io.apidae.reader.decode.Count;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.connector.metric.CustomSumMetric;
import org.apache.spark.sql.connector.metric.CustomTaskMetric;

/** One of the summary's counts, summed over the tasks. It is public for Spark's reflection alone. */
public final class CountMetric extends CustomSumMetric {
    static final String FILES_DAMAGED = "files_damaged";
    static final String FILES_UNREAD = "files_unread";
    static final List<String> NAMES = Stream.concat(
                    Stream.of(Count.values()).map(Count::toString), Stream.of(FILES_DAMAGED, FILES_UNREAD))
            .toList();

    private final String name;

    /** One task's share. */
    record Share(String name, long value) implements CustomTaskMetric {}

    /** Makes one that only sums. */
    public CountMetric() {
        this("");
    }

    CountMetric(String name) {
        this.name = name;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return name.replace('_', ' ');
    }
}
