package io.apidae.formats.csv;

import io.apidae.formats.json.JsonValue;
import io.apidae.formats.table.ByteStore;
import io.apidae.runtime.ByteRun;
import io.apidae.runtime.Column;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.Fields;
import io.apidae.runtime.time.UtcTime;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes fields as one line of cells. */
final class CsvRow implements FieldVisitor {
    private final ByteStore out;
    private final JsonValue json;
    private final List<String> headings = new ArrayList<>();
    private final CellLayout root;

    private CellLayout open;
    private int cell;

    /** What takes the fields within a cell of JSON, and how deep in it the visit is. */
    private FieldVisitor inner;

    private int jsonDepth;

    CsvRow(Column columns, ByteStore out, JsonValue json) {
        this.out = out;
        this.json = json;
        root = new CellLayout(columns, "", null, headings);
        open = root;
        inner = json.begin();
    }

    /** A field's own name may hold a dot or brackets, and so repeat another's path. */
    void writeHeader() {
        Set<String> wanted = new HashSet<>(headings);
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < headings.size(); i++) {
            String heading = headings.get(i);
            for (int number = 2; taken.contains(heading) || (number > 2 && wanted.contains(heading)); number++) {
                heading = headings.get(i) + "_" + number;
            }
            taken.add(heading);
            moveTo(i);
            CsvText.write(out, heading);
        }
        endLine();
    }

    void write(Fields fields, boolean raw) {
        root.next = 0;
        fields.visit(this, raw);
        endLine();
    }

    @Override
    public void beginStruct(String name) {
        if (jsonDepth > 0) {
            jsonDepth++;
            inner.beginStruct(name);
        } else {
            open = open.advanceTo(name);
        }
    }

    @Override
    public void endStruct() {
        if (jsonDepth > 0) {
            jsonDepth--;
            inner.endStruct();
        } else {
            open = Objects.requireNonNull(open.parent);
        }
    }

    @Override
    public void beginArray(String name, int count) {
        if (jsonDepth == 0) {
            CellLayout array = open.advanceTo(name);
            if (!array.isJson) {
                open = array;
                return;
            }
            moveTo(array.first);
            inner = json.begin();
        }
        jsonDepth++;
        inner.beginArray(name, count);
    }

    @Override
    public void endArray() {
        if (jsonDepth == 0) {
            open = Objects.requireNonNull(open.parent);
            return;
        }
        inner.endArray();
        if (--jsonDepth == 0) {
            CsvText.quote(out, json.bytes(), JsonValue.START, json.end());
        }
    }

    @Override
    public void integer(String name, long value) {
        beginValue(name).integer(name, value);
        endValue(0);
    }

    @Override
    public void unsigned64(String name, long value) {
        beginValue(name).unsigned64(name, value);
        endValue(0);
    }

    @Override
    public void float32(String name, float value) {
        beginValue(name).float32(name, value);
        endValue(0);
    }

    @Override
    public void float64(String name, double value) {
        beginValue(name).float64(name, value);
        endValue(0);
    }

    @Override
    public void bool(String name, boolean value) {
        beginValue(name).bool(name, value);
        endValue(0);
    }

    @Override
    public void time(String name, UtcTime value) {
        beginValue(name).time(name, value);
        endValue(1);
    }

    /** The quotes of JSON stay, since hex may look like a number or be empty. */
    @Override
    public void bytes(String name, ByteRun value) {
        beginValue(name).bytes(name, value);
        endValue(0);
    }

    @Override
    public void label(String name, @Nullable String label, long value) {
        if (label == null) {
            integer(name, value);
        } else if (jsonDepth > 0) {
            inner.label(name, label, value);
        } else {
            moveTo(open.advanceTo(name).first);
            CsvText.write(out, label);
        }
    }

    @Override
    public void text(String name, ByteRun value, Charset charset) {
        if (jsonDepth > 0) {
            inner.text(name, value, charset);
        } else {
            moveTo(open.advanceTo(name).first);
            CsvText.write(out, value.toString(charset));
        }
    }

    private FieldVisitor beginValue(String name) {
        if (jsonDepth > 0) {
            return inner;
        }
        moveTo(open.advanceTo(name).first);
        return json.begin();
    }

    /** Copies the JSON, less some bytes at each end. Of these values only null starts with an n, and stays empty. */
    private void endValue(int trim) {
        if (jsonDepth == 0 && json.bytes()[JsonValue.START] != 'n') {
            out.put(json.bytes(), JsonValue.START + trim, json.end() - JsonValue.START - 2 * trim);
        }
    }

    private void moveTo(int target) {
        for (; cell < target; cell++) {
            out.put(',');
        }
    }

    private void endLine() {
        moveTo(headings.size() - 1);
        out.put('\r');
        out.put('\n');
        cell = 0;
    }
}
