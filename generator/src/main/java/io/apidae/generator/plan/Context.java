package io.apidae.generator.plan;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What a struct's expressions need from around it.
 *
 * @param latest whether they read a remembered packet
 * @param reach how many structs out they look for fields
 */
public record Context(boolean mission, boolean packet, boolean index, boolean latest, int reach) {
    private static final Context NONE = new Context(false, false, false, false, 0);

    static Context of(StructLayout struct, Function<StructLayout, Context> ofNested) {
        List<Context> parts = new ArrayList<>();
        for (Step step : struct.steps()) {
            Terms.of(step).forEach(term -> Terms.walk(term, each -> parts.add(of(each))));
        }
        for (Member member : struct.members()) {
            member.reading()
                    .seconds()
                    .forEach(addend -> addend.forEachTerm(term -> Terms.walk(term, each -> parts.add(of(each)))));
            boolean wholePacket = member.check() instanceof Member.Checksum checksum
                    && (checksum.from().inPacket() || checksum.to().inPacket());
            parts.add(new Context(member.reading().epoch() != null, wholePacket, false, false, 0));
            if (member.storage() instanceof Storage.Nested nested) {
                Context inner = ofNested.apply(nested.struct());
                parts.add(new Context(
                        inner.mission, inner.packet, inner.index && !member.isArray(), inner.latest, inner.reach - 1));
            }
        }
        return parts.stream().reduce(NONE, Context::plus);
    }

    private static Context of(Term term) {
        if (term instanceof Term.Field field) {
            return new Context(
                    field.latest() != null,
                    field.age() != null || !field.key().isEmpty(),
                    false,
                    field.latest() != null,
                    field.up());
        }
        return new Context(
                term instanceof Term.Setting,
                term instanceof Term.Header,
                term instanceof Term.Index index && !index.own(),
                false,
                0);
    }

    private Context plus(Context other) {
        return new Context(
                mission || other.mission,
                packet || other.packet,
                index || other.index,
                latest || other.latest,
                Math.max(reach, other.reach));
    }
}
