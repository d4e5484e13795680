package io.apidae.cli.summary;

import io.apidae.reader.input.Inventory;
import io.apidae.reader.input.ProductHeader;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;

/** The products in an input, and where their headers disagree with their data. */
public final class Products {
    /** A header gives whole seconds. */
    private static final Duration TOLERANCE = Duration.ofSeconds(1);

    /** A header, and a sentence on each thing in it that the data does not bear out. */
    public record Product(String name, List<ProductHeader.Field> fields, List<String> disagreements) {}

    private final Inventory inventory;

    // The earliest and the latest time of each file, in nanoseconds since 1970.
    private final Map<Integer, LongSummaryStatistics> spans = new HashMap<>();
    private int file;
    private LongSummaryStatistics span = new LongSummaryStatistics();

    public Products(Inventory inventory) {
        this.inventory = inventory;
        spans.put(0, span);
    }

    /** Notes the time of a packet that begins at an offset of the input. */
    public void note(long offset, long epochNanos) {
        int was = file;
        while (file + 1 < inventory.fileCount() && inventory.file(file + 1).start() <= offset) {
            file++;
        }
        while (file > 0 && inventory.file(file).start() > offset) {
            file--;
        }
        span = file == was ? span : spans.computeIfAbsent(file, any -> new LongSummaryStatistics());
        span.accept(epochNanos);
    }

    /** Returns the products, once so many bytes have been read in all. */
    public List<Product> all(long bytes) {
        return inventory.headers().stream().map(header -> judge(header, bytes)).toList();
    }

    private Product judge(ProductHeader header, long bytes) {
        List<Integer> files = IntStream.range(0, inventory.fileCount())
                .filter(i -> ProductHeader.stem(inventory.file(i).name()).equals(ProductHeader.stem(header.name())))
                .boxed()
                .toList();
        if (files.isEmpty() && inventory.headers().size() == 1) {
            files = IntStream.range(0, inventory.fileCount()).boxed().toList();
        }
        long size = 0;
        LongSummaryStatistics times = new LongSummaryStatistics();
        for (int i : files) {
            size += (i + 1 < inventory.fileCount() ? inventory.file(i + 1).start() : bytes)
                    - inventory.file(i).start();
            times.combine(spans.getOrDefault(i, new LongSummaryStatistics()));
        }
        List<String> found = new ArrayList<>();
        long actual = size;
        if (files.isEmpty()) {
            found.add("no data file came with it");
        } else {
            header.find("dataBlockSize")
                    .filter(field -> !field.text().matches("\\+?0*" + actual))
                    .ifPresent(field -> found.add(
                            field.name() + " is " + field.text() + ", but the data has " + actual + " bytes"));
        }
        if (times.getCount() > 0) {
            header.find("sensingStartTime", "sensingStart", "validityStart")
                    .ifPresent(field -> compare(field, "earliest", times.getMin(), found));
            header.find("sensingStopTime", "sensingStop", "validityStop")
                    .ifPresent(field -> compare(field, "latest", times.getMax(), found));
        }
        return new Product(header.name().replaceFirst("(?s).*(/|\\\\|: )", ""), header.fields(), found);
    }

    private static void compare(ProductHeader.Field field, String which, long epochNanos, List<String> found) {
        Instant actual = Instant.ofEpochSecond(0, epochNanos);
        String says = field.name() + " is " + field.text();
        String has = "the " + which + " packet has the time " + actual;
        try {
            Instant stated =
                    Instant.parse(field.text().replaceFirst("^UTC=", "").replaceFirst("Z?$", "Z"));
            if (Duration.between(stated, actual).abs().compareTo(TOLERANCE) > 0) {
                found.add(says + ", but " + has);
            }
        } catch (DateTimeParseException e) {
            found.add(says + ", which is no UTC time; " + has);
        }
    }
}
