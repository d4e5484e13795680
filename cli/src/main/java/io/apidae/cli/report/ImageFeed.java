package io.apidae.cli.report;

import io.apidae.runtime.Packet;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.schema.layout.FieldPath;
import io.apidae.schema.layout.ImageLayout;
import io.apidae.schema.model.ImageDef;
import io.apidae.schema.model.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Gathers the rows that one declared image finds in each packet, and hands them to the swaths that it splits into. */
final class ImageFeed implements FieldWalk.Tap, PacketTaps.Listener, Gallery.Exhibit {
    private static final int COST_OF_A_RUN = 32;
    private static final Comparator<Key> IN_ORDER =
            Comparator.comparingInt(Key::element).thenComparingInt(Key::row).thenComparingInt(Key::run);

    private final Gallery gallery;
    private final ImageLayout.Raster image;
    private final ImageDef.Raster definition;
    private final boolean isJoinedMessage;
    private final int splitDimension;
    private final int rowDimension;
    private final IdentityHashMap<FieldPath, FieldValue> readings = new IdentityHashMap<>();
    private final Map<Key, Run> runs = new TreeMap<>(IN_ORDER);
    private final Map<double[], Swath> swaths = new TreeMap<>(Arrays::compare);
    private final Map<Integer, Losses> lossesSeen = new HashMap<>();
    private @Nullable Run run;

    /** Which image, which of the packet's rows, and which part of that row. */
    private record Key(int element, int row, int run) {}

    private record Losses(long missing, long rejections) {}

    private static final class Run {
        final Key key;
        float[] values = new float[4];
        int size;

        Run(Key key) {
            this.key = key;
        }
    }

    ImageFeed(Gallery gallery, PacketTaps type, ImageLayout.Raster image) {
        this.gallery = gallery;
        this.image = image;
        definition = image.definition();
        isJoinedMessage = type.layout.definition().join() != null;
        splitDimension = dimension(image.split().array());
        rowDimension = dimension(image.rows());
        image.row().forEach(path -> type.tap(path, this));
        List<@Nullable FieldPath> singles = new ArrayList<>(image.split().fields());
        singles.addAll(image.captionFields().values());
        image.width().forEach(width -> singles.add(width.field()));
        singles.add(image.start());
        singles.add(image.line());
        for (FieldPath path : singles) {
            if (path != null) {
                type.tap(path, readings.computeIfAbsent(path, FieldValue::new));
            }
        }
        type.listen(this);
    }

    private static int dimension(@Nullable FieldPath array) {
        return array == null ? -1 : array.counts().size() - 1;
    }

    @Override
    public void take(double value, FieldWalk at) {
        int element = splitDimension < 0 ? 0 : at.index(splitDimension);
        int row = rowDimension < 0 ? 0 : at.index(rowDimension);
        int part = image.width().size() > 1 ? at.index(at.dimensions() - 2) : 0;
        Run to = run;
        if (to == null || to.key.element != element || to.key.row != row || to.key.run != part) {
            Key key = new Key(element, row, part);
            if (!runs.containsKey(key) && !gallery.hasRoomFor(COST_OF_A_RUN)) {
                return;
            }
            to = runs.computeIfAbsent(key, Run::new);
            run = to;
        }
        if (to.size == to.values.length) {
            // A row that is too wide asks for more than there can be, and so is noted as cut.
            if (!gallery.hasRoomFor(to.size < Swath.WIDEST ? to.size : Integer.MAX_VALUE)) {
                return;
            }
            to.values = Arrays.copyOf(to.values, 2 * to.size);
        }
        to.values[to.size++] = (float) value;
    }

    @Override
    public void endPacket(Packet packet, long number, double time) {
        long lost = lostSinceLast(packet.apid());
        List<Run> all = List.copyOf(runs.values());
        int rowsInPacket = all.isEmpty() ? 0 : all.get(all.size() - 1).key.row + 1;
        int from = 0;
        while (from < all.size()) {
            Key key = all.get(from).key;
            int to = from + 1;
            while (to < all.size() && all.get(to).key.element == key.element && all.get(to).key.row == key.row) {
                to++;
            }
            Swath swath = swath(packet.apid(), key.element);
            if (swath != null) {
                deliver(swath, row(all.subList(from, to)), packet, key.row == 0 ? lost * rowsInPacket : 0);
            }
            from = to;
        }
        runs.clear();
        run = null;
        readings.values().forEach(FieldValue::clear);
    }

    private void deliver(Swath swath, float[] row, Packet packet, long lost) {
        if (image.start() != null) {
            int width = image.width().isEmpty() ? Swath.WIDEST : width(0);
            swath.join(row, reading(image.start()).value() > 0, packet.sequenceCount(), width);
        } else if (image.line() != null) {
            swath.place(row, reading(image.line()).value(), definition.reverse(), lost);
        } else {
            swath.stack(row, lost);
        }
    }

    private long lostSinceLast(int apid) {
        Losses now = new Losses(gallery.gaps.missing(apid), gallery.gaps.rejections(apid));
        Losses before = Objects.requireNonNullElse(lossesSeen.put(apid, now), now);
        long missing = now.missing - before.missing;
        long rejections = now.rejections - before.rejections;
        // How many messages a gap took cannot be told from the count of their packets.
        return isJoinedMessage ? Math.max(rejections, Math.min(missing, 1)) : missing + rejections;
    }

    private float[] row(List<Run> parts) {
        if (image.width().isEmpty() || image.start() != null) {
            return Arrays.copyOf(parts.get(0).values, parts.get(0).size);
        }
        int[] starts = new int[image.width().size() + 1];
        for (int i = 1; i < starts.length; i++) {
            starts[i] = Math.min(Swath.WIDEST, starts[i - 1] + width(i - 1));
        }
        float[] row = new float[starts[starts.length - 1]];
        Arrays.fill(row, Float.NaN);
        for (Run part : parts) {
            int i = part.key.run;
            if (i < image.width().size()) {
                System.arraycopy(part.values, 0, row, starts[i], Math.min(part.size, starts[i + 1] - starts[i]));
            }
        }
        return row;
    }

    private int width(int index) {
        ImageLayout.Width width = image.width().get(index);
        return width.field() == null
                ? width.samples()
                : (int) Math.max(
                        0, Math.min(Swath.WIDEST, reading(width.field()).value()));
    }

    private @Nullable Swath swath(int apid, int element) {
        List<FieldPath> fields = image.split().fields();
        double[] key = new double[fields.size() + 2];
        key[0] = image.split().apid() ? apid : 0;
        for (int i = 0; i < fields.size(); i++) {
            key[i + 1] = reading(fields.get(i)).value();
        }
        key[key.length - 1] = element;
        Swath swath = swaths.get(key);
        if (swath == null && gallery.admitsImage()) {
            swath = new Swath(gallery, title(apid, element), remark(), definition.transpose());
            swaths.put(key, swath);
        }
        return swath;
    }

    private String title(int apid, int element) {
        List<String> words = new ArrayList<>(List.of(definition.name()));
        if (image.matched()) {
            words.add(image.row().get(0).last().name());
        }
        image.split().fields().forEach(field -> words.add(reading(field).title()));
        FieldPath array = image.split().array();
        if (array != null) {
            List<String> labels = definition.labels();
            words.add(
                    element < labels.size() ? labels.get(element) : array.last().name() + "[" + element + "]");
        }
        if (image.split().apid() && apid != PrimaryHeader.ABSENT) {
            words.add("(APID " + apid + ")");
        }
        return String.join(" ", words);
    }

    private String remark() {
        Text caption = definition.caption();
        if (caption == null) {
            return image.matched()
                    ? image.row().get(0).last().definition().notes().doc()
                    : "";
        }
        if (image.captionFields().values().stream()
                .anyMatch(path -> Double.isNaN(reading(path).value()))) {
            return "";
        }
        return ImageLayout.PLACEHOLDER
                .matcher(caption.text())
                .replaceAll(found -> Matcher.quoteReplacement(
                        reading(image.captionFields().get(found.group(1))).text()));
    }

    private FieldValue reading(@Nullable FieldPath path) {
        return Objects.requireNonNull(readings.get(path));
    }

    @Override
    public ImageDef definition() {
        return definition;
    }

    @Override
    public void write(Html html) {
        swaths.values().forEach(swath -> swath.write(html));
    }
}
