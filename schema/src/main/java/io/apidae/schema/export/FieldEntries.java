package io.apidae.schema.export;

import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.TextForm;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes one field as a parameter and its entry, or as one of each for every size that it chooses among. */
final class FieldEntries {
    private final PacketSystem system;
    private final NameScope frame;
    private final EntryList entries;
    private final @Nullable Long reserve;

    /** Takes the number of bits that follow the field in the packet, where that is known. */
    FieldEntries(PacketSystem system, NameScope frame, EntryList entries, @Nullable Long reserve) {
        this.system = system;
        this.frame = frame;
        this.entries = entries;
        this.reserve = reserve;
    }

    void spare(Term bits, Term condition) {
        if (condition.equals(TermBuilder.FALSE)) {
            return;
        }
        for (LinearAdjustment.Case size : sizes(bits, 1, condition)) {
            if (!size.value().equals(LinearAdjustment.of(0))) {
                entries.add(
                        system.spare(size.value()), TermBuilder.and(condition, size.condition()), fixed(size.value()));
            }
        }
    }

    void add(PlacedMember placed, Term condition) {
        Member member = placed.member();
        if (member.isCoded() || (member.storage() instanceof Storage.Run && !member.isArray())) {
            run(member, condition);
        } else if (!member.element().fixed()) {
            throw new NotExportableException(
                    member.storage() instanceof Storage.Time
                            ? "a time that gives its own size"
                            : "an array of bytes or strings whose size varies");
        } else if (member.isArray()) {
            array(placed, condition);
        } else {
            String type = system.types.element(placed, frame, condition);
            entries.add(system.parameter(frame, member, type), condition, placed.bits());
        }
    }

    private void run(Member member, Term condition) {
        Term size = Terms.sizeOf(member.storage());
        if (size == null) {
            counted(member, (Storage.Run) member.storage(), condition);
            return;
        }
        int unit = member.storage() instanceof Storage.Run run ? run.unitBits() : 8;
        for (LinearAdjustment.Case bits : sizes(size, unit, condition)) {
            entry(member, bits, () -> system.types.run(member, bits.value()), condition, fixed(bits.value()));
        }
    }

    /** The schema gives every string a size, so a length prefix that stands alone becomes a parameter. */
    private void counted(Member member, Storage.Run run, Term condition) {
        TextForm form = Objects.requireNonNull(run.text());
        if (form.prefixBits() == 0) {
            throw new NotExportableException("a string with a terminator and no size");
        }
        Storage.Scalar prefix = new Storage.Scalar(NumberType.unsigned(form.prefixBits()), run.order());
        String length = system.extra(member.name() + "_length", DataEncodingWriter.plain(prefix));
        LinearAdjustment bits = LinearAdjustment.of(Resolver.parameter(length, false, Term.Type.INT))
                .times(8);
        XmlElement type = DataEncodingWriter.string(new TextForm(form.charset(), null, 0), bits, run.order());
        entries.add(length, condition, null);
        entries.add(system.parameter(frame, member, system.types.name(member.name(), type)), condition, null);
    }

    private void array(PlacedMember placed, Term condition) {
        Member member = placed.member();
        List<LinearAdjustment> inner = member.counts().stream()
                .skip(1)
                .map(count -> LinearAdjustment.of(system.resolver.value(count, frame, condition)))
                .toList();
        List<LinearAdjustment.Case> counts = counts(member, condition);
        String element = system.types.element(placed, frame, condition);
        for (LinearAdjustment.Case count : counts) {
            List<LinearAdjustment> all =
                    Stream.concat(Stream.of(count.value()), inner.stream()).toList();
            Long bits = all.stream().allMatch(LinearAdjustment::isFixed)
                    ? all.stream()
                            .mapToLong(each -> (long) each.intercept())
                            .reduce(member.element().minBits(), (a, b) -> a * b)
                    : null;
            entry(member, count, () -> system.types.array(member, element, all), condition, bits);
        }
    }

    private void entry(
            Member member, LinearAdjustment.Case size, Supplier<String> type, Term condition, @Nullable Long bits) {
        if (!size.condition().equals(TermBuilder.TRUE)) {
            system.types.warn(member, "becomes one parameter for each size: XTCE cannot say a choice of sizes");
        }
        if (bits != null && bits <= 0) {
            system.types.warn(member, "is left out where it takes no bits");
        } else {
            entries.add(
                    system.parameter(frame, member, type.get()), TermBuilder.and(condition, size.condition()), bits);
        }
    }

    /** Returns an array's first dimension. */
    List<LinearAdjustment.Case> counts(Member member, Term condition) {
        Term count = member.counts().get(0);
        if (!(count instanceof Term.Rest rest)) {
            return sizes(count, 1, condition);
        } else if (rest.bytes() != null && member.element().fixed() && 8 % row(member) == 0) {
            return sizes(rest.bytes(), (int) (8 / row(member)), condition);
        } else if (!rest.isToTheEnd()) {
            throw new NotExportableException("an array that a size in bytes or a delimiter ends");
        } else if (!member.element().fixed()) {
            throw new NotExportableException("'rest' for elements whose size varies");
        }
        return List.of(new LinearAdjustment.Case(TermBuilder.TRUE, restCount(member)));
    }

    /**
     * A slope with a fraction would say this, but Yamcs drops the fraction and then misplaces what follows. So the
     * header's length is read again, as a parameter whose calibrator divides.
     */
    private LinearAdjustment restCount(Member member) {
        LinearAdjustment bits = restBits();
        long row = row(member);
        if (8 % row == 0 && bits.intercept() % row == 0) {
            return bits.times(1.0 / row);
        }
        long start = Objects.requireNonNull(entries.fixedBit());
        XmlElement type = DataEncodingWriter.unsigned(16);
        type.children().get(0).add(CalibratorWriter.quotient(bits, row));
        String count = system.extra(member.name() + "_count", type);
        entries.jumpTo(LinearAdjustment.of(HeaderField.PACKET_LENGTH.bit()));
        entries.add(count, TermBuilder.TRUE, 16L);
        entries.jumpTo(LinearAdjustment.of(start));
        return LinearAdjustment.of(Resolver.parameter(count, true, Term.Type.INT));
    }

    /** Returns the bits in one step of an array's first dimension. */
    private static long row(Member member) {
        return member.counts().stream()
                .skip(1)
                .mapToLong(each -> ((Term.Whole) each).value())
                .reduce(member.element().minBits(), (a, b) -> a * b);
    }

    private List<LinearAdjustment.Case> sizes(Term size, int unit, Term condition) {
        if (size instanceof Term.Rest) {
            LinearAdjustment bits = restBits();
            return List.of(new LinearAdjustment.Case(
                    TermBuilder.TRUE, bits.plus(-Math.floorMod((long) bits.intercept(), (long) unit))));
        }
        return LinearAdjustment.cases(system.resolver.value(size, frame, condition)).stream()
                .map(each ->
                        new LinearAdjustment.Case(each.condition(), each.value().times(unit)))
                .toList();
    }

    private LinearAdjustment restBits() {
        Long start = entries.fixedBit();
        if (start == null || reserve == null) {
            throw new NotExportableException("'rest' after something whose size varies");
        }
        return LinearAdjustment.of(system.resolver.packetLength()).times(8).plus(-start - reserve);
    }

    private static @Nullable Long fixed(LinearAdjustment bits) {
        return bits.isFixed() ? (long) bits.intercept() : null;
    }
}
