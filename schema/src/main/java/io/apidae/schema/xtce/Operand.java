package io.apidae.schema.xtce;

import io.apidae.schema.model.NumberType;
import io.apidae.schema.xtce.xml.Node;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A parameter's raw or calibrated value, as an expression reads it.
 *
 * @param text the expression; empty if the parameter never has a value
 * @param constant the value, if it is known beforehand
 * @param slot where a raw integer lies, if it has one place in the packet
 * @param presence a test that it has a value, where it may have none
 */
record Operand(
        String text,
        DataType type,
        boolean calibrated,
        @Nullable BigDecimal constant,
        @Nullable Slot slot,
        @Nullable String presence) {
    Operand(String text, DataType type, boolean calibrated, @Nullable BigDecimal constant, @Nullable Slot slot) {
        this(text, type, calibrated, constant, slot, null);
    }

    /** An integer at a fixed bit of the packet. */
    record Slot(long bit, NumberType type, @Nullable ByteOrder endian) {
        static final Slot APID = new Slot(5, NumberType.unsigned(11), null);
        static final Slot STREAM_ID = new Slot(0, NumberType.unsigned(16), null);
    }

    Operand presentWith(String path) {
        return new Operand(text, type, calibrated, constant, slot, "has(" + path + ")");
    }

    boolean isNeverSet() {
        return text.isEmpty();
    }

    boolean isConverted() {
        return calibrated && type.isCalibrated();
    }

    boolean isInteger() {
        return !isConverted() && !type.isStoredAsFloat();
    }

    /** Returns the expression, for arithmetic. */
    String number(Node user) {
        if (isNeverSet()) {
            throw user.refuse("needs a parameter that is in no packet and has no initial value");
        } else if (!type.isNumber()) {
            throw user.refuse("needs the value of " + text + ", which is not a number, a flag or an enumeration");
        }
        return text;
    }
}
