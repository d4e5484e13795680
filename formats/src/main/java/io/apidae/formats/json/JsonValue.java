package io.apidae.formats.json;

import io.apidae.runtime.FieldVisitor;

/** Gives one value at a time in the text that JSON Lines has for it, so that other formats can agree with that. */
public final class JsonValue {
    /** Where the text starts in {@link #bytes}: each value is an array's next element, and follows a comma. */
    public static final int START = 1;

    private final OutputBuffer text = new OutputBuffer();
    private final JsonFields fields = new JsonFields(text);

    /** Makes one that holds no value yet. */
    public JsonValue() {
        fields.beginArray("", 0);
        fields.integer("", 0);
    }

    /** Forgets the last value, and returns the visitor that takes the next, which may be a struct or an array. */
    public FieldVisitor begin() {
        text.size = 0;
        return fields;
    }

    /** Returns the array that holds the text, as UTF-8. */
    public byte[] bytes() {
        return text.bytes;
    }

    /** Returns where the text ends. */
    public int end() {
        return text.size;
    }
}
