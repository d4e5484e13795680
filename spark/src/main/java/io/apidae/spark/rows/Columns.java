package io.apidae.spark.rows;

import io.apidae.formats.batch.RowBatch;
import io.apidae.formats.batch.RowLayout;
import io.apidae.reader.decode.Decoding;
import io.apidae.reader.input.InputKind;
import io.apidae.runtime.Column;
import io.apidae.runtime.ColumnVector;
import io.apidae.runtime.link.Link;
import io.apidae.spark.options.Request;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A table's columns, which are those of the Parquet output and then the file and offset. They follow from the options alone. */
public final class Columns {
    final Request request;
    /** The packet's own fields. */
    final Column packet;
    /** By name, the place in a batch's envelope of each column that is there. */
    final Map<String, Integer> envelope = new HashMap<>();

    final String file;
    final String offset;

    private final @Nullable Column recordHeader;
    private final boolean isFramed;
    private final boolean isMapped;
    private final Column table;

    public Columns(Request request) {
        this.request = request;
        Decoding decoding = request.newDecoding();
        Link link = decoding.link();
        Set<InputKind> kinds = EnumSet.allOf(InputKind.class);
        kinds.removeIf(kind -> !kind.suits(link) || (decoding.kind() != InputKind.AUTO && decoding.kind() != kind));
        packet = decoding.mission().columns(request.isRaw()).stream()
                .filter(each -> each.name().equals(request.packet()))
                .findFirst()
                .orElse(RowLayout.REJECTION);
        recordHeader = kinds.contains(InputKind.RECORDS) ? decoding.mission().recordColumn(request.isRaw()) : null;
        isFramed = kinds.stream().anyMatch(InputKind::isFramed) && !link.hasRawFrames();
        isMapped = isFramed && link.hasMaps();
        RowBatch whole = newBatch(packet, true);
        table = whole.table();
        for (int place = 0; place < RowLayout.PLACES; place++) {
            ColumnVector part = whole.envelope(place);
            if (part != null && !part.equals(whole.fields())) {
                envelope.put(part.column().name(), place);
            }
        }
        Set<String> taken = table.children().stream()
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        file = RowLayout.unused("_file", taken);
        offset = RowLayout.unused("_offset", taken);
    }

    public StructType schema() {
        return struct(table).add(file, DataTypes.StringType).add(offset, DataTypes.LongType);
    }

    String apid() {
        return table.children().get(0).name();
    }

    /** Returns an empty batch that has at least some columns. */
    RowBatch newBatch(StructType wanted) {
        boolean hasSource = Stream.of(wanted.fieldNames())
                .map(envelope::get)
                .anyMatch(place -> place != null && RowLayout.isSource(place));
        return newBatch(prune(packet, wanted), hasSource);
    }

    /** Returns an empty batch for some of the packet's fields. Rejections have all of theirs. */
    private RowBatch newBatch(Column chosen, boolean hasSource) {
        return new RowBatch(new RowLayout(
                packet,
                request.packet() == null ? packet : chosen,
                recordHeader,
                isFramed && hasSource,
                isMapped && hasSource,
                null));
    }

    /** Returns a column with only those of its fields that a type has. */
    static Column prune(Column column, DataType wanted) {
        if (wanted instanceof ArrayType array) {
            return column.with(List.of(prune(column.children().get(0), array.elementType())));
        } else if (wanted instanceof StructType struct) {
            Map<String, DataType> types =
                    Stream.of(struct.fields()).collect(Collectors.toMap(StructField::name, StructField::dataType));
            return column.with(column.children().stream()
                    .flatMap(child -> Stream.ofNullable(types.get(child.name())).map(type -> prune(child, type)))
                    .toList());
        }
        return column;
    }

    private StructType struct(Column column) {
        return new StructType(column.children().stream()
                .filter(Column::hasValues)
                .map(this::field)
                .toArray(StructField[]::new));
    }

    private StructField field(Column column) {
        Column element = column;
        while (element.kind() == Column.Kind.LIST) {
            element = element.children().get(0);
        }
        MetadataBuilder notes = new MetadataBuilder();
        Stream.of(column.unit(), element.unit())
                .filter(unit -> !unit.isEmpty())
                .forEach(unit -> notes.putString("unit", unit));
        Stream.of(column.description(), element.description())
                .filter(text -> !text.isEmpty())
                .forEach(text -> notes.putString("comment", text));
        return new StructField(column.name(), type(column), true, notes.build());
    }

    /** Spark has no unsigned integers, so they widen, as when it reads Parquet. */
    private DataType type(Column column) {
        int bits = Math.max(Byte.SIZE, Integer.highestOneBit(2 * column.size() - 1));
        return switch (column.kind()) {
            case STRUCT -> struct(column);
            case LIST -> DataTypes.createArrayType(type(column.children().get(0)));
            case BOOL -> DataTypes.BooleanType;
            case SIGNED -> integer(bits);
            case UNSIGNED -> integer(2 * bits);
            case FLOAT -> DataTypes.FloatType;
            case DOUBLE -> DataTypes.DoubleType;
            case LABEL, TEXT -> DataTypes.StringType;
            case BYTES -> DataTypes.BinaryType;
            case TIME -> request.hasNanos() ? DataTypes.LongType : DataTypes.TimestampType;
        };
    }

    private static DataType integer(int bits) {
        return switch (bits) {
            case Byte.SIZE -> DataTypes.ByteType;
            case Short.SIZE -> DataTypes.ShortType;
            case Integer.SIZE -> DataTypes.IntegerType;
            case Long.SIZE -> DataTypes.LongType;
            default -> DataTypes.createDecimalType(20, 0);
        };
    }
}
