package io.apidae.cli.explain;

import io.apidae.reader.message.Words;
import io.apidae.runtime.ByteRun;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.Packet;
import io.apidae.runtime.support.Places;
import io.apidae.runtime.time.UtcTime;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows a decoder through a packet's layout, and notes the place and the text of each value. */
final class FieldRows implements FieldVisitor, Places {
    private static final int LONGEST_TEXT = 48;

    /** A struct or an array that is being visited. An array's next element is at its cursor. */
    private static final class Level {
        final FieldRow whole;
        final StructLayout struct;
        final boolean isArray;
        long cursor;
        int index;

        Level(FieldRow whole, StructLayout struct, boolean isArray) {
            this.whole = whole;
            this.struct = struct;
            this.isArray = isArray;
            cursor = whole.start();
        }
    }

    private final List<FieldRow> rows = new ArrayList<>();
    private final Deque<Level> levels = new ArrayDeque<>();
    private final IdentityHashMap<StructLayout, Map<String, Member>> members = new IdentityHashMap<>();
    private final StructLayout body;
    private final int elementsShown;
    private int toldStart = -1;
    private int toldEnd = -1;
    private int toldSize;

    private FieldRows(StructLayout body, int elementsShown) {
        this.body = body;
        this.elementsShown = elementsShown;
    }

    /** Returns the values, as far as they can be read. */
    static List<FieldRow> of(Packet packet, StructLayout body, boolean raw, int elementsShown) {
        FieldRows visitor = new FieldRows(body, elementsShown);
        try {
            packet.visit(visitor, raw);
        } catch (RuntimeException e) {
            // The decoder of a rejected packet has not placed the fields that follow its fault.
            if (packet.rejectionReason().isEmpty()) {
                throw e;
            }
        }
        return visitor.rows;
    }

    @Override
    public void field(int start, int end) {
        toldStart = start;
        toldEnd = end;
    }

    @Override
    public void struct(int bits) {
        toldSize = bits;
    }

    /** Returns the next field of the struct at hand, or the next element of the array. */
    private FieldRow next(String name, String text) {
        Level level = levels.peek();
        if (level != null && level.isArray) {
            FieldRow array = level.whole;
            Member member = array.member();
            String beyond = array.array().isEmpty() && level.index >= elementsShown ? array.path() : array.array();
            String path = array.path() + "[" + level.index++ + "]";
            FieldRow row = member.isCoded()
                    ? new FieldRow(path, member, array.start(), array.bits(), text, beyond)
                    : new FieldRow(
                            path,
                            member,
                            level.cursor,
                            member.element().fixed() ? member.element().minBits() : toldSize,
                            text,
                            beyond);
            level.cursor = row.end();
            return row;
        }
        StructLayout struct = level == null ? body : level.struct;
        Member member = Objects.requireNonNull(members.computeIfAbsent(
                        struct, any -> struct.members().stream().collect(Collectors.toMap(Member::name, each -> each)))
                .get(name));
        long start = toldStart >= 0 ? toldStart : member.position().bits();
        long bits = toldEnd >= 0 ? toldEnd - start : member.element().minBits();
        toldStart = -1;
        toldEnd = -1;
        Storage.Scalar word = struct.word();
        if (word != null && member.storage() instanceof Storage.Part part) {
            // The bits of a little-endian word are not in one run, so the whole word is shown.
            boolean isBig = word.order().equals(ByteOrder.BIG_ENDIAN);
            start = isBig ? word.type().bits() - part.shift() - part.type().bits() : 0;
            bits = isBig ? part.type().bits() : word.type().bits();
        }
        return level == null
                ? new FieldRow(name, member, start, bits, text, "")
                : new FieldRow(
                        level.whole.path() + "." + name,
                        member,
                        level.whole.start() + start,
                        bits,
                        text,
                        level.whole.array());
    }

    private void add(String name, String text) {
        boolean isCut = text.length() > LONGEST_TEXT && elementsShown < Integer.MAX_VALUE;
        rows.add(next(name, isCut ? text.substring(0, LONGEST_TEXT - 3) + "..." : text));
    }

    @Override
    public void beginStruct(String name) {
        FieldRow row = next(name, "");
        levels.push(new Level(row, ((Storage.Nested) row.member().storage()).struct(), false));
    }

    @Override
    public void endStruct() {
        levels.pop();
    }

    @Override
    public void beginArray(String name, int count) {
        levels.push(new Level(next(name, ""), body, true));
    }

    @Override
    public void endArray() {
        long end = levels.pop().cursor;
        if (!levels.isEmpty()) {
            levels.element().cursor = end;
        }
    }

    @Override
    public void integer(String name, long value) {
        add(name, Long.toString(value));
    }

    @Override
    public void unsigned64(String name, long value) {
        add(name, Long.toUnsignedString(value));
    }

    @Override
    public void float32(String name, float value) {
        add(name, Float.toString(value));
    }

    @Override
    public void float64(String name, double value) {
        add(name, Double.toString(value));
    }

    @Override
    public void bool(String name, boolean value) {
        add(name, Boolean.toString(value));
    }

    @Override
    public void label(String name, @Nullable String label, long value) {
        add(name, label == null ? value + " (no label)" : label);
    }

    @Override
    public void time(String name, UtcTime value) {
        add(name, value.isValid() ? value.toString() : "not a valid time");
    }

    @Override
    public void bytes(String name, ByteRun value) {
        add(name, Words.count(value.length(), "byte"));
    }

    @Override
    public void text(String name, ByteRun value, Charset charset) {
        add(name, '"' + value.toString(charset) + '"');
    }
}
