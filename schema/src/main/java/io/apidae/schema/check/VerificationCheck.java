package io.apidae.schema.check;

import io.apidae.schema.expr.Numerals;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.Text;
import io.apidae.schema.model.Verification;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Place;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a field's constant or checksum. */
final class VerificationCheck {
    private VerificationCheck() {}

    /** Returns a constant. A checksum is left until its struct is laid out. */
    static Member.@Nullable Check check(ItemUse entry, @Nullable Verification verification) {
        if (verification == null || (entry.type() instanceof FieldType.Struct && entry.nested() == null)) {
            return null;
        }
        NumberType number = entry.number();
        if (number == null || number.isReal()) {
            error(entry, verification.place(), "is not an integer, so it takes no constant or checksum");
            return null;
        }
        return verification instanceof Verification.Constant constant ? constant(entry, number, constant) : null;
    }

    private static Member.Check constant(ItemUse entry, NumberType number, Verification.Constant constant) {
        BigInteger value = constant.value();
        BigInteger mask = constant.mask();
        Range bits = NumberType.unsigned(number.bits()).range();
        if (mask == null ? !number.range().contains(Range.of(value)) : !bits.contains(Range.of(mask))) {
            error(
                    entry,
                    constant.place(),
                    "is " + number + " (" + number.range() + "), and cannot hold " + (mask == null ? value : mask));
        } else if (mask != null && value.andNot(mask).signum() != 0) {
            error(
                    entry,
                    constant.place(),
                    "has the constant 0x" + value.toString(16) + ", with bits outside its mask 0x" + mask.toString(16));
        }
        return new Member.Constant(value.longValue(), mask == null ? null : mask.longValue());
    }

    static Member.@Nullable Check checksum(ItemUse entry, Verification.Checksum checksum, StructPlanner.Origin origin) {
        NumberType number = entry.number();
        Position own = entry.position;
        if (number == null || number.isReal() || own == null) {
            return null;
        }
        List<Integer> widths = checksum.algorithm().widths();
        if (number.kind() != NumberType.Kind.UNSIGNED || !widths.contains(number.bits()) || entry.dimensions() > 0) {
            String types = widths.stream().map(width -> "u" + width).collect(Collectors.joining(" or "));
            error(entry, checksum.place(), "is a checksum, so it must be a single " + types);
        } else if (entry.type() instanceof FieldType.Numeric numeric
                && !numeric.packing().isPlain()) {
            error(entry, checksum.place(), "is a checksum, so it is plain big-endian or little-endian");
        }
        Member.Bound from = checksum.from() == null ? Member.Bound.PACKET_START : bound(entry, checksum.from(), false);
        Member.Bound to = checksum.to() == null ? new Member.Bound(own, false) : bound(entry, checksum.to(), true);
        if (from == null || to == null) {
            return null;
        }
        ItemUse first = checksum.from() == null
                ? null
                : entry.scope.fields.get(checksum.from().text());
        ItemUse last = checksum.to() == null
                ? null
                : entry.scope.fields.get(checksum.to().text());
        boolean coversLater = checksum.to() != null && (last == null || !last.precedes(entry));
        if ((from.inPacket() || to.inPacket()) && entry.scope.packet == null && !entry.scope.unused) {
            error(entry, checksum.place(), "is outside any packet");
        } else if (checksum.to() == null && first != null && !first.precedes(entry)) {
            error(
                    entry,
                    Objects.requireNonNull(checksum.from()).place(),
                    "must cover from an earlier stored field, and '" + first.name() + "' is not one");
        } else if ((first != null && last != null && last.precedes(first))
                || (fixedBit(from, origin) >= fixedBit(to, origin)
                        && fixedBit(to, origin) > 0
                        && checksum.to() != null)) {
            error(entry, checksum.place(), "covers nothing, since its 'to' lies ahead of its 'from'");
        } else if (last != null && coversLater && (first == null ? checksum.from() == null : !entry.precedes(first))) {
            error(entry, checksum.place(), "would cover itself; give a 'from' after it, or a 'to' ahead of it");
        }
        if (Stream.of(from, to)
                .anyMatch(bound ->
                        !bound.inPacket() && origin.plus(bound.position()).phase() != 0)) {
            error(
                    entry,
                    checksum.place(),
                    "is a checksum, so it and what it covers must always start on a byte; is a spare missing?");
        }
        return new Member.Checksum(checksum.algorithm(), from, to, coversLater);
    }

    private static long fixedBit(Member.Bound bound, StructPlanner.Origin origin) {
        return bound.inPacket()
                ? bound.position().bits()
                : origin.plus(bound.position()).bit();
    }

    /** Returns the start or the end of a field or of a byte, or null after reporting that there is none. */
    private static Member.@Nullable Bound bound(ItemUse entry, Text name, boolean isEnd) {
        Optional<BigInteger> number = Numerals.integer(name.text())
                .filter(each -> entry.scope.fields.get(name.text()) == null
                        && Range.of(0, Caps.MESSAGE_BYTES).contains(Range.of(each)));
        if (number.isPresent()) {
            return new Member.Bound(Position.fixed(8 * (number.get().longValue() + (isEnd ? 1 : 0))), true);
        }
        ItemUse field = entry.scope.fields.resolve(name);
        Position position = field == null ? null : isEnd ? field.end : field.position;
        if (field != null && position == null) {
            error(
                    entry,
                    name.place(),
                    "must cover " + (isEnd ? "to a" : "from an earlier") + " stored field, and '" + field.name()
                            + "' is not one");
        }
        return position == null ? null : new Member.Bound(position, false);
    }

    private static void error(ItemUse entry, Place place, String predicate) {
        entry.scope.catalog.diagnostics.error(place, "'" + entry.name() + "' " + predicate);
    }
}
