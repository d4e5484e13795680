package io.apidae.formats.parquet;

import io.apidae.runtime.Column;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.IntType;
import org.apache.parquet.format.ListType;
import org.apache.parquet.format.LogicalType;
import org.apache.parquet.format.NanoSeconds;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.StringType;
import org.apache.parquet.format.TimeUnit;
import org.apache.parquet.format.TimestampType;
import org.apache.parquet.format.Type;

/** Says in Parquet's terms what columns hold. Every field is optional, and lists have the standard three levels. */
final class ParquetTypes {
    private ParquetTypes() {}

    /** Returns the tree of a table's types, depth first. */
    static List<SchemaElement> schema(Column table) {
        List<SchemaElement> elements = new ArrayList<>();
        addGroup(new SchemaElement(table.name()), table, elements);
        return elements;
    }

    static Type physical(Column leaf) {
        return switch (leaf.kind()) {
            case BOOL -> Type.BOOLEAN;
            case SIGNED, UNSIGNED -> leaf.size() > Integer.SIZE ? Type.INT64 : Type.INT32;
            case FLOAT -> Type.FLOAT;
            case DOUBLE -> Type.DOUBLE;
            case TIME -> Type.INT64;
            case LABEL, TEXT, BYTES -> Type.BYTE_ARRAY;
            case STRUCT, LIST -> throw new IllegalArgumentException(leaf + " is no leaf");
        };
    }

    /** Parquet has no empty struct. */
    private static void addGroup(SchemaElement group, Column struct, List<SchemaElement> elements) {
        List<Column> fields =
                struct.children().stream().filter(Column::hasValues).toList();
        elements.add(group.setNum_children(fields.size()));
        fields.forEach(field -> add(field.name(), field, elements));
    }

    private static void add(String name, Column column, List<SchemaElement> elements) {
        SchemaElement element = new SchemaElement(name).setRepetition_type(FieldRepetitionType.OPTIONAL);
        if (column.kind() == Column.Kind.STRUCT) {
            addGroup(element, column, elements);
        } else if (column.kind() == Column.Kind.LIST) {
            elements.add(element.setNum_children(1)
                    .setConverted_type(ConvertedType.LIST)
                    .setLogicalType(LogicalType.LIST(new ListType())));
            elements.add(new SchemaElement("list")
                    .setRepetition_type(FieldRepetitionType.REPEATED)
                    .setNum_children(1));
            add("element", column.children().get(0), elements);
        } else {
            elements.add(annotated(element.setType(physical(column)), column));
        }
    }

    private static SchemaElement annotated(SchemaElement element, Column leaf) {
        boolean signed = leaf.kind() == Column.Kind.SIGNED;
        int width = Math.max(Byte.SIZE, Integer.highestOneBit(2 * leaf.size() - 1));
        return switch (leaf.kind()) {
            case SIGNED, UNSIGNED ->
                element.setConverted_type(ConvertedType.valueOf((signed ? "INT_" : "UINT_") + width))
                        .setLogicalType(LogicalType.INTEGER(new IntType((byte) width, signed)));
            case LABEL, TEXT ->
                element.setConverted_type(ConvertedType.UTF8).setLogicalType(LogicalType.STRING(new StringType()));
            case TIME ->
                element.setLogicalType(
                        LogicalType.TIMESTAMP(new TimestampType(true, TimeUnit.NANOS(new NanoSeconds()))));
            case BOOL, FLOAT, DOUBLE, BYTES, STRUCT, LIST -> element;
        };
    }
}
