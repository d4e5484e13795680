package io.apidae.schema.check;

import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.CodecDef;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Packing;
import io.apidae.schema.model.Text;
import io.apidae.schema.model.TextForm;
import io.apidae.schema.source.Caps;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a stored field's type, and gives its storage and the extent of one element. */
final class StorageCheck {
    private final ItemUse entry;
    private final Item.Field field;
    private final StructPlanner.Origin start;
    private final Catalog catalog;

    /** For coded samples, the extent is that of the whole run. */
    record Stored(Storage storage, Extent element, boolean sizeUnknown) {
        static final Stored FAULTY =
                new Stored(scalar(NumberType.unsigned(8), ByteOrder.BIG_ENDIAN), Extent.of(8), true);

        Stored(Storage storage, Extent element) {
            this(storage, element, false);
        }
    }

    StorageCheck(ItemUse entry, StructPlanner.Origin start) {
        this.entry = entry;
        this.field = (Item.Field) entry.item;
        this.start = start;
        this.catalog = entry.scope.catalog;
    }

    /** Byte order has no bearing on a single byte, or on a number that is not of whole bytes. */
    static Storage.Scalar scalar(NumberType type, ByteOrder order) {
        return new Storage.Scalar(type, type.bits() > 8 && type.bits() % 8 == 0 ? order : ByteOrder.BIG_ENDIAN);
    }

    Stored check() {
        FieldType type = field.type();
        if (type instanceof FieldType.Numeric numeric) {
            return new Stored(scalar(numeric), Extent.of(numeric.number().bits()));
        } else if (type instanceof FieldType.Time time && time.code().selfDescribing()) {
            return new Stored(
                    new Storage.Time(time.code(), ByteOrder.BIG_ENDIAN, Storage.Extension.NONE),
                    new Extent(Short.SIZE, false, 0, false));
        } else if (type instanceof FieldType.Time time) {
            Storage.Extension extension = catalog.pFields.extensionOf(entry, time.code());
            return new Stored(
                    new Storage.Time(time.code(), entry.order, extension),
                    new Extent(time.code().bits(), extension != Storage.Extension.READ, 0, false));
        } else if (type instanceof FieldType.Bytes bytes) {
            return run(bytes.size(), bytes.unitBits(), null);
        } else if (type instanceof FieldType.Characters text) {
            return text(text);
        } else if (type instanceof FieldType.Coded coded) {
            return coded(coded);
        }
        return nested();
    }

    /** A packing that a byte order can say is restated so. */
    private Storage.Scalar scalar(FieldType.Numeric numeric) {
        NumberType number = numeric.number();
        Packing packing = numeric.packing();
        if (packing.isPlain()) {
            checkOrder(number);
            return scalar(number, entry.order);
        } else if (packing.lsbFirst()
                ? number.bits() % 8 == 0 && start.phase() == 0 && entry.scope.owner == null
                : "87654321".endsWith(packing.bytes())) {
            return scalar(number, ByteOrder.LITTLE_ENDIAN);
        }
        boolean isBig = !packing.lsbFirst() && "12345678".startsWith(packing.bytes());
        return new Storage.Scalar(number, ByteOrder.BIG_ENDIAN, isBig ? Packing.PLAIN : packing);
    }

    private void checkOrder(NumberType number) {
        if (number.bits() % 8 == 0 || !entry.order.equals(ByteOrder.LITTLE_ENDIAN)) {
            return;
        }
        String mend = "; make it a part of a little-endian word, or write 'endian: big' or 'first_bit: lsb'";
        if (field.endian() != null) {
            error("is " + number + ", and only whole bytes can be little-endian" + mend);
        } else if (number.bits() > 8) {
            catalog.diagnostics.warning(
                    entry.place(),
                    "'" + entry.name() + "' is not of whole bytes, so it is read most significant bit first" + mend);
        }
    }

    private Stored nested() {
        FieldScope scope = entry.nested();
        if (scope == null || scope.struct == null) {
            return Stored.FAULTY;
        }
        StructPlanner.Origin origin =
                entry.condition == null ? start : new StructPlanner.Origin(ItemUse.NOT_FIXED, start.phase());
        StructPlanner planner = new StructPlanner(scope, origin);
        StructLayout layout = planner.struct(scope.struct);
        if (entry.dimensions() > 0 && layout.extent().phase() != 0 && needsWholeBytes(layout)) {
            error("has elements that are not of whole bytes, yet hold a checksum or a codec");
        }
        return new Stored(new Storage.Nested(layout), layout.extent(), planner.isSizeUnknown());
    }

    private static boolean needsWholeBytes(StructLayout struct) {
        return struct.members().stream()
                .anyMatch(member -> member.check() instanceof Member.Checksum
                        || member.isCoded()
                        || (member.storage() instanceof Storage.Nested nested && needsWholeBytes(nested.struct())));
    }

    private Stored text(FieldType.Characters text) {
        TextForm form = text.form();
        if (text.size() == null) {
            long least = form.prefixBits() > 0 ? form.prefixBits() : 8L * form.unit();
            return new Stored(new Storage.Run(null, 8, form, entry.order), new Extent(least, false, 0, false));
        }
        Stored stored = run(text.size(), text.unitBits(), form);
        if (stored.element().fixed() && stored.element().minBits() < form.prefixBits()) {
            error("is too short to hold its length prefix");
        }
        return stored;
    }

    private Stored run(Text size, int unitBits, @Nullable TextForm form) {
        return new EarlierFields(entry)
                .size(size)
                .map(units -> new Stored(
                        new Storage.Run(units, unitBits, form, entry.order),
                        MemberPlanner.repeated(Extent.of(unitBits), units)))
                .orElse(Stored.FAULTY);
    }

    private Stored coded(FieldType.Coded coded) {
        NumberType sample = coded.sample();
        CodecDef codec = catalog.codecs.resolve(coded.codec());
        EarlierFields earlier = new EarlierFields(entry);
        Term size = earlier.size(coded.size()).orElse(null);
        if (codec == null || size == null) {
            return Stored.FAULTY;
        }
        if (sample.bits() > Integer.SIZE
                || (sample.kind() != NumberType.Kind.UNSIGNED && sample.kind() != NumberType.Kind.SIGNED)) {
            error("holds coded samples, whose type is u1 to u32 or i2 to i32, not " + sample);
        }
        if (start.phase() != 0) {
            error("holds coded samples, which must start on a byte");
        }
        Extent extent = MemberPlanner.repeated(Extent.of(8), size);
        if (codec instanceof CodecDef.Rice rice) {
            if (field.counts().size() != 1 || field.counts().get(0).isRest()) {
                error("needs one 'count': the number of samples in its Rice stream");
            }
            if (rice.restricted() && sample.bits() > 4) {
                error("is " + sample + ", but the restricted code options of '" + codec.name()
                        + "' are for samples of up to 4 bits");
            }
            return new Stored(new Storage.Rice(sample, size, rice), extent);
        }
        CodecDef.Zones zones = (CodecDef.Zones) codec;
        if (!field.counts().isEmpty()) {
            error("takes its count from the zones of '" + codec.name() + "'; leave 'count' out");
        }
        List<Term> conditions = new ArrayList<>();
        List<List<Term>> repeated = new ArrayList<>();
        for (CodecDef.ZoneTable table : zones.tables()) {
            repeated.add(repeated(table.repeated(), earlier));
            conditions.add(
                    table.condition() == null
                            ? new Term.Flag(true)
                            : earlier.condition(catalog.parse(table.condition())));
            int widest =
                    table.zones().stream().mapToInt(CodecDef.Zone::bits).max().orElse(0);
            if (widest > sample.bits()) {
                error("is " + sample + ", too narrow for the " + widest + "-bit zone of '" + codec.name() + "'");
            }
            if (table.zones().stream()
                            .mapToLong(zone -> (long) zone.samples() * zone.bits())
                            .sum()
                    > Caps.MESSAGE_BITS) {
                catalog.diagnostics.error(table.place(), "these zones are longer than any message");
            }
        }
        return new Stored(
                new Storage.Zones(sample, size, zones, List.copyOf(conditions), List.copyOf(repeated)), extent);
    }

    private static List<Term> repeated(CodecDef.@Nullable RepeatedZone zone, EarlierFields earlier) {
        return zone == null
                ? List.of()
                : IntStream.range(0, zone.times())
                        .boxed()
                        .flatMap(i -> Stream.of(earlier.ofZone(zone.samples(), i), earlier.ofZone(zone.bits(), i)))
                        .toList();
    }

    private void error(String predicate) {
        catalog.diagnostics.error(entry.place(), "'" + entry.name() + "' " + predicate);
    }
}
