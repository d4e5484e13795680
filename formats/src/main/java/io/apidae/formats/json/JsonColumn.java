package io.apidae.formats.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.apidae.formats.batch.OutputBuffer;
import io.apidae.runtime.ColumnVector;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a vector's slots in turn, and writes its values as JSON. */
public final class JsonColumn {
    private static final byte[] TRUE = {'t', 'r', 'u', 'e'};
    private static final byte[] FALSE = {'f', 'a', 'l', 's', 'e'};
    private static final byte[] HEX_DIGITS = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);
    private static final JsonColumn[] NONE = {};

    private enum Form {
        STRUCT,
        LIST,
        BOOL,
        INT,
        UNSIGNED_INT,
        LONG,
        UNSIGNED_LONG,
        FLOAT,
        DOUBLE,
        LABEL,
        TEXT,
        BYTES,
        TIME
    }

    private final ColumnVector vector;
    private final Form form;
    private final byte[] key;
    private final JsonColumn[] children;
    private final @Nullable TimeText time;
    private final @Nullable Map<String, byte[]> labels;
    private int index;
    private int absences;

    /** The index of the value ahead of which the next absence lies. */
    private int gap;

    /** Makes one that must be rewound before it is read. */
    public JsonColumn(ColumnVector vector) {
        this(vector, vector.column().name());
    }

    JsonColumn(ColumnVector vector, String name) {
        this.vector = vector;
        form = switch (vector.column().kind()) {
            case STRUCT -> Form.STRUCT;
            case LIST -> Form.LIST;
            case BOOL -> Form.BOOL;
            case SIGNED -> vector.isWide() ? Form.LONG : Form.INT;
            case UNSIGNED -> vector.isWide() ? Form.UNSIGNED_LONG : Form.UNSIGNED_INT;
            case FLOAT -> Form.FLOAT;
            case DOUBLE -> Form.DOUBLE;
            case LABEL -> Form.LABEL;
            case TEXT -> Form.TEXT;
            case BYTES -> Form.BYTES;
            case TIME -> Form.TIME;
        };
        key = (quote(name) + ":").getBytes(StandardCharsets.UTF_8);
        children = vector.children().isEmpty()
                ? NONE
                : new JsonColumn[vector.children().size()];
        for (int i = 0; i < children.length; i++) {
            children[i] = new JsonColumn(vector.children().get(i));
        }
        time = form == Form.TIME ? new TimeText() : null;
        labels = form == Form.LABEL ? new HashMap<>() : null;
    }

    /** Returns the readers of a struct's fields, or of a list's elements. */
    public List<JsonColumn> children() {
        return List.of(children);
    }

    /** Returns what it reads. */
    public ColumnVector vector() {
        return vector;
    }

    /** Goes back to before the first slot. */
    public void rewind() {
        index = 0;
        absences = 0;
        gap = vector.absence(0);
        for (JsonColumn child : children) {
            child.rewind();
        }
    }

    /** Goes on to the next slot, and returns the index of its value, or -1 if it has none. */
    public int next() {
        if (index != gap) {
            return index++;
        }
        absences++;
        gap = vector.absence(absences) - absences;
        return -1;
    }

    /** Writes the next slot as a member of an object, with a comma behind it, unless it is absent. */
    void writeMember(OutputBuffer out) {
        int at = next();
        if (at >= 0) {
            out.put(key);
            write(at, out);
            out.put(',');
        }
    }

    /** Writes the next slot as a member of an object, which is null if it is absent. */
    void writeMemberOrNull(OutputBuffer out) {
        int at = next();
        out.put(key);
        if (at < 0) {
            out.put(JsonNumbers.NULL);
        } else {
            write(at, out);
        }
        out.put(',');
    }

    /** Writes the next slot, of flags, as a member of an object if it is true. */
    void writeMemberIfSet(OutputBuffer out) {
        if (vector.ints()[next()] != 0) {
            out.put(key);
            out.put(TRUE);
            out.put(',');
        }
    }

    /** Writes the value that {@link #next} has come to. */
    public void write(int at, OutputBuffer out) {
        switch (form) {
            case STRUCT -> writeStruct(out);
            case LIST -> children[0].writeElements(vector.ints()[at] - vector.start(at), out);
            case BOOL -> out.put(vector.ints()[at] != 0 ? TRUE : FALSE);
            case INT -> JsonNumbers.integer(out, vector.ints()[at]);
            case UNSIGNED_INT -> JsonNumbers.integer(out, Integer.toUnsignedLong(vector.ints()[at]));
            case LONG -> JsonNumbers.integer(out, vector.longs()[at]);
            case UNSIGNED_LONG -> JsonNumbers.unsigned64(out, vector.longs()[at]);
            // A float's own shortest digits would read back as another double.
            case FLOAT -> JsonNumbers.float64(out, Float.intBitsToFloat(vector.ints()[at]));
            case DOUBLE -> JsonNumbers.float64(out, Double.longBitsToDouble(vector.longs()[at]));
            case LABEL -> writeLabel(at, out);
            case TEXT -> writeText(vector.start(at), vector.ints()[at], out);
            case BYTES -> writeHex(vector.start(at), vector.ints()[at], out);
            case TIME -> writeTime(at, out);
        }
    }

    private void writeStruct(OutputBuffer out) {
        out.put('{');
        for (JsonColumn child : children) {
            child.writeMember(out);
        }
        end('}', out);
    }

    /** Closes an object or an array, in place of any last comma. */
    static void end(char bracket, OutputBuffer out) {
        out.size -= out.bytes[out.size - 1] == ',' ? 1 : 0;
        out.put(bracket);
    }

    private void writeElements(int count, OutputBuffer out) {
        out.put('[');
        int from = index;
        index += count;
        if (form == Form.INT || form == Form.UNSIGNED_INT) {
            int[] values = vector.ints();
            long mask = form == Form.INT ? -1 : 0xFFFF_FFFFL;
            for (int i = from; i < from + count; i++) {
                JsonNumbers.integer(out, values[i] & mask);
                out.put(',');
            }
        } else if (form == Form.FLOAT) {
            for (int i = from; i < from + count; i++) {
                JsonNumbers.float64(out, Float.intBitsToFloat(vector.ints()[i]));
                out.put(',');
            }
        } else {
            for (int i = from; i < from + count; i++) {
                write(i, out);
                out.put(',');
            }
        }
        end(']', out);
    }

    private void writeLabel(int at, OutputBuffer out) {
        String label = vector.label(at);
        if (label == null) {
            out.put(vector.labelOrNumber(at).getBytes(StandardCharsets.US_ASCII));
        } else {
            out.put(Objects.requireNonNull(labels)
                    .computeIfAbsent(label, text -> quote(text).getBytes(StandardCharsets.UTF_8)));
        }
    }

    private void writeText(int from, int to, OutputBuffer out) {
        byte[] text = vector.bytes();
        for (int i = from; i < to; i++) {
            if ((text[i] & 0xFF) < ' ' || text[i] == '"' || text[i] == '\\') {
                out.put(quote(new String(text, from, to - from, StandardCharsets.UTF_8))
                        .getBytes(StandardCharsets.UTF_8));
                return;
            }
        }
        out.put('"');
        out.put(text, from, to - from);
        out.put('"');
    }

    private void writeHex(int from, int to, OutputBuffer out) {
        out.put('"');
        out.reserve(2 * (to - from));
        byte[] source = vector.bytes();
        byte[] target = out.bytes;
        int at = out.size;
        for (int i = from; i < to; i++) {
            target[at++] = HEX_DIGITS[(source[i] >> 4) & 0xF];
            target[at++] = HEX_DIGITS[source[i] & 0xF];
        }
        out.size = at;
        out.put('"');
    }

    private void writeTime(int at, OutputBuffer out) {
        out.put('"');
        if (writeBareTime(at, out)) {
            out.put('"');
        } else {
            out.size--;
            out.put(JsonNumbers.NULL);
        }
    }

    /** Writes a time with no quotes if it is valid, and returns whether it is. */
    public boolean writeBareTime(int at, OutputBuffer out) {
        return Objects.requireNonNull(time).write(vector, at, out);
    }

    /** Returns a text as a JSON string. */
    public static String quote(String text) {
        StringBuilder json = new StringBuilder(text.length() + 2).append('"');
        JsonStringEncoder.getInstance().quoteAsString(text, json);
        return json.append('"').toString();
    }
}
