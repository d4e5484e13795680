package io.apidae.formats.parquet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.apidae.runtime.Column;
import io.apidae.runtime.Column.Kind;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;

/** Says in Parquet's terms what columns hold. Every field is optional, and lists have the standard three levels. */
final class ParquetTypes {
    private ParquetTypes() {}

    static MessageType schema(Column row) {
        return new MessageType(row.name(), fields(row));
    }

    /** Returns, for each column in order, a type with only the way down to it. */
    static Stream<Type> branches(Type type) {
        if (type.isPrimitive()) {
            return Stream.of(type);
        }
        GroupType group = type.asGroupType();
        return group.getFields().stream().flatMap(ParquetTypes::branches).map(group::withNewFields);
    }

    static boolean isLong(Column column) {
        return column.kind() == Kind.TIME || column.size() > Integer.SIZE;
    }

    /** Returns a JSON object with the unit of each field that has one, under its path. */
    static String units(Column row) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            for (Column field : row.children()) {
                writeUnits(json, field.name(), field);
            }
            json.writeEndObject();
        }
        return text.toString();
    }

    private static void writeUnits(JsonGenerator json, String path, Column column) throws IOException {
        if (!column.unit().isEmpty()) {
            json.writeStringField(path, column.unit());
        }
        for (Column child : column.children()) {
            writeUnits(json, column.kind() == Kind.LIST ? path : path + "." + child.name(), child);
        }
    }

    /** Parquet has no empty struct. */
    private static List<Type> fields(Column struct) {
        return struct.children().stream()
                .filter(Column::hasValues)
                .map(field -> type(field.name(), field))
                .toList();
    }

    private static Type type(String name, Column column) {
        return switch (column.kind()) {
            case STRUCT -> new GroupType(Type.Repetition.OPTIONAL, name, fields(column));
            case LIST ->
                Types.optionalList()
                        .element(type("element", column.children().get(0)))
                        .named(name);
            case BOOL -> Types.optional(PrimitiveTypeName.BOOLEAN).named(name);
            case SIGNED, UNSIGNED ->
                Types.optional(isLong(column) ? PrimitiveTypeName.INT64 : PrimitiveTypeName.INT32)
                        .as(LogicalTypeAnnotation.intType(width(column.size()), column.kind() == Kind.SIGNED))
                        .named(name);
            case FLOAT -> Types.optional(PrimitiveTypeName.FLOAT).named(name);
            case DOUBLE -> Types.optional(PrimitiveTypeName.DOUBLE).named(name);
            case LABEL, TEXT ->
                Types.optional(PrimitiveTypeName.BINARY)
                        .as(LogicalTypeAnnotation.stringType())
                        .named(name);
            case BYTES -> Types.optional(PrimitiveTypeName.BINARY).named(name);
            case TIME ->
                Types.optional(PrimitiveTypeName.INT64)
                        .as(LogicalTypeAnnotation.timestampType(true, LogicalTypeAnnotation.TimeUnit.NANOS))
                        .named(name);
        };
    }

    private static int width(int bits) {
        return Math.max(Byte.SIZE, Integer.highestOneBit(2 * bits - 1));
    }
}
