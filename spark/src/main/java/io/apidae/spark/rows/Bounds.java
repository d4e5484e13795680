package io.apidae.spark.rows;

import io.apidae.runtime.Column;
import io.apidae.runtime.packet.PrimaryHeader;
import java.io.Serializable;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.sources.And;
import org.apache.spark.sql.sources.EqualTo;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.GreaterThan;
import org.apache.spark.sql.sources.GreaterThanOrEqual;
import org.apache.spark.sql.sources.In;
import org.apache.spark.sql.sources.LessThan;
import org.apache.spark.sql.sources.LessThanOrEqual;
import org.apache.spark.sql.sources.Or;
import org.jspecify.annotations.Nullable;

/**
 * What a query's filters allow of the APID and of each time. It may let through more than they do, since Spark applies
 * them again.
 */
public final class Bounds implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int APIDS = PrimaryHeader.IDLE_APID + 1;

    /** By {@link PrimaryHeader#slot}. */
    final boolean[] apids = new boolean[APIDS];
    /** By a time's path, the least and the greatest in Spark's unit. */
    final HashMap<List<String>, long[]> times = new HashMap<>();

    public Bounds() {
        Arrays.fill(apids, true);
    }

    /** Narrows these by a filter, and returns whether it is of use. */
    public boolean add(Filter filter, Columns columns) {
        String[][] paths = filter.v2references();
        if (Stream.of(paths).map(List::of).distinct().count() != 1) {
            return false;
        }
        List<String> path = List.of(paths[0]);
        List<long[]> spans = spans(filter);
        if (spans != null && path.equals(List.of(columns.apid()))) {
            IntStream.range(0, APIDS)
                    .filter(apid -> spans.stream().noneMatch(span -> apid >= span[0] && apid <= span[1]))
                    .forEach(apid -> apids[apid] = false);
            return true;
        } else if (spans != null && isTime(columns.packet, path)) {
            long[] hull = {
                spans.stream().mapToLong(span -> span[0]).reduce(Long.MAX_VALUE, Math::min),
                spans.stream().mapToLong(span -> span[1]).reduce(Long.MIN_VALUE, Math::max)
            };
            times.merge(path, hull, Bounds::overlap);
            return true;
        }
        return false;
    }

    private static boolean isTime(Column column, List<String> path) {
        return path.isEmpty()
                ? column.kind() == Column.Kind.TIME
                : column.kind() == Column.Kind.STRUCT
                        && column.children().stream()
                                .anyMatch(child -> child.name().equals(path.get(0))
                                        && isTime(child, path.subList(1, path.size())));
    }

    /** Returns closed spans that hold every value that passes, or null if they are not known. */
    private static @Nullable List<long[]> spans(Filter filter) {
        if (filter instanceof Or or) {
            List<long[]> left = spans(or.left());
            List<long[]> right = spans(or.right());
            return left == null || right == null
                    ? null
                    : Stream.concat(left.stream(), right.stream()).toList();
        } else if (filter instanceof And and) {
            List<long[]> left = spans(and.left());
            List<long[]> right = spans(and.right());
            return left == null || right == null
                    ? null
                    : left.stream()
                            .flatMap(one -> right.stream().map(other -> overlap(one, other)))
                            .toList();
        } else if (filter instanceof In in) {
            return Stream.of(in.values()).allMatch(Bounds::isOrdered)
                    ? Stream.of(in.values())
                            .map(value -> new long[] {number(value), number(value)})
                            .toList()
                    : null;
        } else if (filter instanceof EqualTo equal) {
            return span(equal.value(), true, true, 0);
        } else if (filter instanceof GreaterThan above) {
            return span(above.value(), true, false, 1);
        } else if (filter instanceof GreaterThanOrEqual from) {
            return span(from.value(), true, false, 0);
        } else if (filter instanceof LessThan below) {
            return span(below.value(), false, true, -1);
        }
        return filter instanceof LessThanOrEqual upTo ? span(upTo.value(), false, true, 0) : null;
    }

    /** A step that overflows leaves the span open, which is safe. */
    private static @Nullable List<long[]> span(Object value, boolean isLeast, boolean isGreatest, int step) {
        return isOrdered(value)
                ? List.of(new long[] {
                    isLeast ? number(value) + step : Long.MIN_VALUE, isGreatest ? number(value) + step : Long.MAX_VALUE
                })
                : null;
    }

    private static long[] overlap(long[] one, long[] other) {
        return new long[] {Math.max(one[0], other[0]), Math.min(one[1], other[1])};
    }

    private static boolean isOrdered(@Nullable Object value) {
        return value instanceof Timestamp
                || value instanceof Instant
                || value instanceof Long
                || value instanceof Integer;
    }

    private static long number(Object value) {
        if (value instanceof Timestamp timestamp) {
            return DateTimeUtils.fromJavaTimestamp(timestamp);
        }
        return value instanceof Instant instant ? DateTimeUtils.instantToMicros(instant) : ((Number) value).longValue();
    }
}
