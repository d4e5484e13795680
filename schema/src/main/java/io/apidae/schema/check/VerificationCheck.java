package io.apidae.schema.check;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.Verification;
import io.apidae.schema.source.Place;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a field's constant or checksum. */
final class VerificationCheck {
    private VerificationCheck() {}

    static Member.@Nullable Check check(
            ItemUse entry, @Nullable Verification verification, StructPlanner.Origin origin) {
        if (verification == null || (entry.type() instanceof FieldType.Struct && entry.nested() == null)) {
            return null;
        }
        NumberType number = entry.number();
        if (number == null || number.isReal()) {
            error(entry, verification.place(), "is not an integer, so it takes no constant or checksum");
            return null;
        }
        return verification instanceof Verification.Constant constant
                ? constant(entry, number, constant)
                : checksum(entry, number, (Verification.Checksum) verification, origin);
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

    private static Member.Check checksum(
            ItemUse entry, NumberType number, Verification.Checksum checksum, StructPlanner.Origin origin) {
        List<Integer> widths = switch (checksum.algorithm()) {
            case CRC16 -> List.of(16);
            case CRC32 -> List.of(32);
            case XOR, SUM -> List.of(8, 16, 32, 64);
        };
        if (number.kind() != NumberType.Kind.UNSIGNED || !widths.contains(number.bits()) || entry.dimensions() > 0) {
            String types = widths.stream().map(width -> "u" + width).collect(Collectors.joining(" or "));
            error(entry, checksum.place(), "is a checksum, so it must be a single " + types);
        }
        Position from = null;
        if (checksum.from() != null) {
            ItemUse first = entry.scope.fields.resolve(checksum.from());
            from = first == null || first == entry ? null : first.position;
            if (first != null && from == null) {
                error(
                        entry,
                        checksum.from().place(),
                        "must cover from an earlier stored field, and '" + first.name() + "' is not one");
            }
        } else if (entry.scope.packet == null && !entry.scope.unused) {
            error(entry, checksum.place(), "is outside any packet");
        }
        if (Stream.of(entry.position, from)
                .anyMatch(position -> position != null && origin.plus(position).phase() != 0)) {
            error(
                    entry,
                    checksum.place(),
                    "is a checksum, so it and what it covers must always start on a byte; is a spare missing?");
        }
        return new Member.Checksum(checksum.algorithm(), from);
    }

    private static void error(ItemUse entry, Place place, String predicate) {
        entry.scope.catalog.diagnostics.error(place, "'" + entry.name() + "' " + predicate);
    }
}
