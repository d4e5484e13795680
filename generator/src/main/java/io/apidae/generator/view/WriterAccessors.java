package io.apidae.generator.view;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Constants;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.MissionPlan;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import java.util.Objects;
import java.util.function.Function;

/**
 * Gives a writer the decoder's expressions. They call accessors by the decoder's names, so a writer has those that its
 * layout needs, over the values that it holds.
 */
public final class WriterAccessors {
    private final ViewPlan view;
    private final TermCode terms;
    private final TypeSpec.Builder type;

    public WriterAccessors(MissionPlan mission, ViewPlan view, Constants constants, TypeSpec.Builder type) {
        this.view = view;
        this.terms = new TermCode(mission, view, constants);
        this.type = type;
    }

    public static Kind rawKind(MemberPlan field) {
        return Kind.of(field.member().rawType());
    }

    public static CodeBlock flatIndex(MemberPlan field) {
        return Accessors.flatIndex(field);
    }

    public static String riceOptions(Storage storage) {
        return storage instanceof Storage.Rice rice ? NumberAccessors.riceOptions(rice.codec()) : "";
    }

    /** Returns the arguments of the constructor of a nested struct. */
    public String argumentsOf(ViewPlan nested, String element) {
        return CompositeAccessors.arguments(view, nested, element);
    }

    public Java condition(Term term) {
        return terms.condition(term);
    }

    /** Returns a count or size, which is -1 where it has no value. */
    public Java size(Term term) {
        return terms.orMinusOne(term);
    }

    /** Returns the bits of a spare or a seek, given the way to the bits from the struct's start to a position. */
    public Java move(Term term, Function<Position, String> offsets) {
        return terms.placing(offsets).orMinusOne(term);
    }

    /** Adds what the tables of a field packed in zones need, and returns the choice among them. */
    public CodeBlock addTables(Storage.Zones zones, MemberPlan field) {
        ZoneTableCode.addHolders(zones, field, type);
        return ZoneTableCode.choice(zones, field, terms);
    }

    public Java presence(Member member) {
        Java present = member.condition() == null ? null : terms.condition(member.condition());
        if (member.isComputedWhole()) {
            // The decoder that checks the packet has the last word.
            return Objects.requireNonNullElse(present, Java.of(Kind.BOOLEAN, "true"));
        } else if (member.storage() instanceof Storage.Computed computed
                && computed.value().type() != Term.Type.REAL) {
            present = Java.and(present, terms.guard(computed.value()));
        }
        return Objects.requireNonNull(present);
    }

    public CodeBlock epochAndLeapSeconds(Member member) {
        return terms.epochAndLeapSeconds(member.reading());
    }

    public CodeBlock doc(MemberPlan field) {
        return new Accessors(view, field, terms, type).mainDoc();
    }

    /** Adds the raw accessor of a number that is derived, or else has the given bits. */
    public void addRaw(MemberPlan field, Java bits) {
        Kind kind = Kind.of(field.member().rawType());
        Java value;
        if (field.member().storage() instanceof Storage.Computed computed && computed.type() != null) {
            value = terms.orMinusOne(computed.value()).as(kind);
        } else if (field.member().storage() instanceof Storage.Computed computed) {
            value = kind == Kind.DOUBLE ? terms.realOrNaN(computed.value()) : terms.value(computed.value());
        } else if (kind == Kind.BOOLEAN) {
            value = bits.infix("!=", Java.literal(0), kind);
        } else {
            value = FieldAddress.decode(bits, ((Storage.Numeric) field.member().storage()).type());
        }
        type.addMethod(hidden(field)
                .method(field.raw(), kind.typeName(), CodeBlock.of(""))
                .addCode(flatIndex(field))
                .addStatement("return $L", value.code())
                .build());
    }

    public void addConverted(MemberPlan field) {
        type.addMethod(new NumberAccessors(hidden(field)).converted().build());
    }

    private Accessors hidden(MemberPlan field) {
        return new Accessors(view, field, terms, type).withoutPublic();
    }
}
