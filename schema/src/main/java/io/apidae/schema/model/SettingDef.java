package io.apidae.schema.model;

import io.apidae.schema.source.Place;
import org.jspecify.annotations.Nullable;

/** Something that decoding needs and the packets do not carry. With no type, it is an epoch. */
public record SettingDef(
        Place place,
        String name,
        @Nullable NumberType type,
        @Nullable Text enumName,
        Text initial,
        String doc,
        boolean followsSpacecraft)
        implements Named {
    public SettingDef(
            Place place, String name, @Nullable NumberType type, @Nullable Text enumName, Text initial, String doc) {
        this(place, name, type, enumName, initial, doc, false);
    }
}
