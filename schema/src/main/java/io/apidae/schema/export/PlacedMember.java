package io.apidae.schema.export;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import java.nio.ByteOrder;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** A member at a bit of its struct, as the bits lie in the packet; {@code storage} is never a word's part. */
record PlacedMember(Member member, long bit, Storage storage) {
    static PlacedMember of(Member member, StructLayout struct) {
        Storage.Scalar word = struct.word();
        if (word == null || !(member.storage() instanceof Storage.Part part)) {
            return new PlacedMember(member, member.position().bits(), member.storage());
        }
        int bits = part.type().bits();
        int shift = part.shift();
        if (!DataEncodingWriter.isSwapped(word)) {
            return new PlacedMember(
                    member, word.type().bits() - shift - bits, new Storage.Scalar(part.type(), ByteOrder.BIG_ENDIAN));
        }
        Storage.Scalar scalar = new Storage.Scalar(part.type(), ByteOrder.LITTLE_ENDIAN);
        if (shift % 8 + bits <= 8) {
            return new PlacedMember(member, shift / 8 * 8L + 8 - shift % 8 - bits, scalar);
        } else if (shift % 8 == 0 && bits % 8 == 0) {
            return new PlacedMember(member, shift, scalar);
        }
        throw new NotExportableException("part '" + member.name() + "', which crosses a byte of a little-endian word");
    }

    /** Returns the stored members of a struct of fixed size, by position. */
    static List<PlacedMember> all(StructLayout struct) {
        return struct.members().stream()
                .filter(member -> !(member.storage() instanceof Storage.Computed))
                .map(member -> of(member, struct))
                .sorted(Comparator.comparingLong(PlacedMember::bit))
                .toList();
    }

    /** Returns whether a struct is a word that can be exported only whole. */
    static boolean isTangled(StructLayout struct) {
        try {
            return struct.word() != null && all(struct).isEmpty();
        } catch (NotExportableException e) {
            return true;
        }
    }

    /** Returns whether a struct is a row of fields that are always there, as an aggregate must be. */
    static boolean isAggregate(StructLayout struct) {
        if (isTangled(struct)) {
            return true;
        } else if (!struct.extent().fixed() || struct.extent().minBits() == 0) {
            return false;
        }
        long end = 0;
        for (PlacedMember placed : all(struct)) {
            Member member = placed.member;
            if (placed.bit < end
                    || member.condition() != null
                    || member.hasVariableSize()
                    || (member.storage() instanceof Storage.Nested nested && !isAggregate(nested.struct()))) {
                return false;
            }
            end = placed.bit + placed.bits();
        }
        return end <= struct.extent().minBits();
    }

    /** Returns the size of a member whose size is fixed. */
    long bits() {
        if (member.isCoded()) {
            return 8 * ((Term.Whole) Objects.requireNonNull(Terms.sizeOf(storage))).value();
        }
        long bits = storage instanceof Storage.Scalar scalar
                ? scalar.type().bits()
                : member.element().minBits();
        for (Term count : member.counts()) {
            bits *= ((Term.Whole) count).value();
        }
        return bits;
    }
}
