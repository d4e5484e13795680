package io.apidae.schema.reference;

import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.Position;
import io.apidae.schema.model.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Numbers, sizes and positions as the pages show them, the same in every locale and on every JDK. */
public final class Wording {
    private static final int MOST_DIGITS = 17;

    private Wording() {}

    public static String bits(long bits) {
        long count = bits % 8 == 0 ? bits / 8 : bits;
        return count + (bits % 8 == 0 ? " byte" : " bit") + (count == 1 ? "" : "s");
    }

    static String size(Extent extent) {
        return bits(extent.minBits()) + (extent.fixed() ? "" : " or more");
    }

    static String position(Position position) {
        return base(position) + position.bits() / 8 + ":" + position.bits() % 8;
    }

    /** Returns what a position counts from, ready for a number to follow. */
    static String base(Position position) {
        return position.isFixed() ? "" : anchor(position.anchor()) + "+";
    }

    static String anchor(int anchor) {
        return "E" + (anchor + 1);
    }

    /** Returns the fewest digits that read back as the value; {@code Double.toString} differs between JDKs. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = new BigDecimal(value);
        BigDecimal rounded = exact;
        for (int digits = 1; digits <= MOST_DIGITS; digits++) {
            rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
            if (rounded.doubleValue() == value) {
                break;
            }
        }
        return rounded.scale() <= 0 && Math.abs(value) < 1e15 ? rounded.toPlainString() : rounded.toString();
    }

    static String written(@Nullable Text text) {
        return text == null ? "" : text.text();
    }

    static String commas(List<?> items) {
        return items.stream().map(Object::toString).collect(Collectors.joining(", "));
    }

    /** Joins the parts that are not empty. */
    static String list(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
    }
}
