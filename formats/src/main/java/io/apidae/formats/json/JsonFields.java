package io.apidae.formats.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.apidae.runtime.ByteRun;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.time.UtcTime;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes fields as JSON into a buffer. Names and labels are escaped once and then copied. */
final class JsonFields implements FieldVisitor {
    private static final byte[] TRUE = {'t', 'r', 'u', 'e'};
    private static final byte[] FALSE = {'f', 'a', 'l', 's', 'e'};
    private static final byte[] HEX_DIGITS = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);

    private final OutputBuffer out;
    private final Map<String, byte[]> quoted = new HashMap<>();
    private final Map<String, Key> keys = new HashMap<>();
    private Key lastKey = new Key("");

    /** For each open struct or array, whether it is an array, whose elements have no keys. */
    private boolean[] isArray = new boolean[16];

    private int depth;
    private boolean inArray;
    private boolean needsComma;

    JsonFields(OutputBuffer out) {
        this.out = out;
    }

    /** Opens an object that has no key: a line, or a value that is copied into one later. */
    void beginObject() {
        open('{', false);
    }

    /** Writes one of the descriptor's own words, of which there are few enough to remember. */
    void word(String name, @Nullable String word) {
        key(name);
        out.put(word == null ? JsonNumbers.NULL : remembered(word));
    }

    void string(String name, String text) {
        key(name);
        out.put(quote(text));
    }

    /** Writes a value that is already JSON. */
    void json(String name, OutputBuffer value) {
        key(name);
        out.put(value.bytes, 0, value.size);
    }

    @Override
    public void beginStruct(String name) {
        key(name);
        open('{', false);
    }

    @Override
    public void endStruct() {
        close('}');
    }

    @Override
    public void beginArray(String name, int count) {
        key(name);
        open('[', true);
    }

    @Override
    public void endArray() {
        close(']');
    }

    @Override
    public void integer(String name, long value) {
        key(name);
        JsonNumbers.integer(out, value);
    }

    @Override
    public void unsigned64(String name, long value) {
        key(name);
        JsonNumbers.unsigned64(out, value);
    }

    @Override
    public void float32(String name, float value) {
        float64(name, value); // Its own shortest digits would read back as another double.
    }

    @Override
    public void float64(String name, double value) {
        key(name);
        JsonNumbers.float64(out, value);
    }

    @Override
    public void bool(String name, boolean value) {
        key(name);
        out.put(value ? TRUE : FALSE);
    }

    @Override
    public void label(String name, @Nullable String label, long value) {
        if (label == null) {
            integer(name, value);
        } else {
            word(name, label);
        }
    }

    @Override
    public void time(String name, UtcTime value) {
        key(name);
        if (value.isValid()) {
            out.put('"');
            out.reserve(UtcTime.TEXT_LENGTH);
            out.size = value.format(out.bytes, out.size);
            out.put('"');
        } else {
            out.put(JsonNumbers.NULL);
        }
    }

    @Override
    public void bytes(String name, ByteRun value) {
        key(name);
        out.put('"');
        out.reserve(2 * value.length());
        byte[] source = value.array();
        byte[] target = out.bytes;
        int at = out.size;
        for (int i = value.offset(), end = i + value.length(); i < end; i++) {
            target[at++] = HEX_DIGITS[(source[i] >> 4) & 0xF];
            target[at++] = HEX_DIGITS[source[i] & 0xF];
        }
        out.size = at;
        out.put('"');
    }

    @Override
    public void text(String name, ByteRun value, Charset charset) {
        string(name, value.toString(charset));
    }

    private void key(String name) {
        if (needsComma) {
            out.put(',');
        }
        needsComma = true;
        if (!inArray) {
            writeName(name);
        }
    }

    /** Fields come in the same order again and again, so the name that followed last time spares a look-up. */
    private void writeName(String name) {
        Key key = lastKey.next;
        if (!key.name.equals(name)) {
            key = keys.computeIfAbsent(name, Key::new);
            lastKey.next = key;
        }
        lastKey = key;
        out.put(key.json);
    }

    private void open(char bracket, boolean array) {
        out.put(bracket);
        if (++depth == isArray.length) {
            isArray = Arrays.copyOf(isArray, 2 * depth);
        }
        isArray[depth] = array;
        inArray = array;
        needsComma = false;
    }

    private void close(char bracket) {
        out.put(bracket);
        inArray = isArray[--depth];
        needsComma = true;
    }

    private byte[] remembered(String word) {
        byte[] bytes = quoted.get(word);
        if (bytes == null) {
            bytes = quote(word);
            quoted.put(word, bytes);
        }
        return bytes;
    }

    private static byte[] quote(String text) {
        StringBuilder json = new StringBuilder(text.length() + 2).append('"');
        JsonStringEncoder.getInstance().quoteAsString(text, json);
        return json.append('"').toString().getBytes(StandardCharsets.UTF_8);
    }

    /** A field's name, quoted and with its colon. */
    private static final class Key {
        final String name;
        final byte[] json;
        Key next = this;

        Key(String name) {
            this.name = name;
            byte[] text = quote(name);
            json = Arrays.copyOf(text, text.length + 1);
            json[text.length] = ':';
        }
    }
}
