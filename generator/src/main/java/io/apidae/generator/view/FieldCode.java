package io.apidae.generator.view;

import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.MissionPlan;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.support.Checks;
import io.apidae.runtime.support.Texts;
import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes a path to a field as a chain of accessor calls, and the conditions under which the chain is safe. */
final class FieldCode {
    private final Term.Field term;
    private final List<Java> guards = new ArrayList<>();
    private final CodeBlock receiver;
    private final CodeBlock arguments;
    private final MemberPlan field;

    FieldCode(MissionPlan mission, ViewPlan from, TermCode terms, Term.Field term) {
        this.term = term;
        ViewPlan view = from;
        CodeBlock chain = CodeBlock.of("parent.".repeat(term.up()));
        for (int i = 0; i < term.up(); i++) {
            view = Objects.requireNonNull(view.parent());
        }
        if (term.latest() != null) {
            view = mission.packet(term.latest());
            CodeBlock packet = recall(mission.latest(term.latest()), terms);
            if (Term.Age.SAME_CYCLE.equals(term.age())) {
                guards.add(Java.of(
                        Kind.BOOLEAN,
                        "mission.$L.allows(mission.$L.isUnbroken(), $L, $L)",
                        mission.ageCheck(term.latest()),
                        mission.latest(term.latest()),
                        terms.value(new Term.Header(HeaderField.APID)),
                        terms.value(new Term.Header(HeaderField.SEQUENCE))));
            } else if (term.age() != null) {
                guards.add(isFresh(mission, from, terms, mission.ageCheck(term.latest()), term.age()));
            }
            Hoisted hoisted = terms.hoisted();
            if (hoisted != null && term.key().stream().noneMatch(FieldCode::readsOwnIndex)) {
                packet = CodeBlock.of(hoisted.of(view.className(), guard(), packet));
                guards.clear();
                guards.add(isThere(packet));
            }
            chain = CodeBlock.of("$L.", packet);
        }
        int last = term.path().size() - 1;
        for (Term.Hop hop : term.path().subList(0, last)) {
            MemberPlan struct = view.member(hop.name());
            chain = CodeBlock.of("$L$L($L).", chain, struct.name(), enter(chain, struct, hop, terms));
            view = Objects.requireNonNull(struct.nested());
        }
        field = view.member(term.path().get(last).name());
        receiver = chain;
        arguments = enter(chain, field, term.path().get(last), terms);
    }

    /** Notes the guards of a remembered packet, and returns its decoder. */
    private CodeBlock recall(String memory, TermCode terms) {
        if (term.key().isEmpty()) {
            guards.add(Java.of(Kind.BOOLEAN, "mission.$L.isPresent()", memory));
            return CodeBlock.of("mission.$L.get()", memory);
        }
        term.key().stream().map(terms::guard).filter(Objects::nonNull).forEach(guards::add);
        CodeBlock packet = CodeBlock.of("mission.$L.find($L, $L)", memory, terms.packet(), terms.key(term.key()));
        guards.add(isThere(packet));
        return packet;
    }

    private static Java isThere(CodeBlock packet) {
        return Java.of(Kind.BOOLEAN, "($L != null)", packet);
    }

    static boolean readsOwnIndex(Term term) {
        return term.equals(new Term.Index(true))
                || Terms.operands(term).stream().anyMatch(FieldCode::readsOwnIndex);
    }

    private static Java isFresh(MissionPlan mission, ViewPlan from, TermCode terms, String check, Term.Age age) {
        return Java.of(
                Kind.BOOLEAN,
                "mission.$L.allows($L, $L, $L, $L, $L, $L)",
                check,
                firstPresent(mission, from, terms, age.rememberedTime()),
                firstPresent(mission, from, terms, age.readerTime()),
                terms.value(age.most()).widening(),
                terms.value(age.lead()).widening(),
                terms.value(new Term.Header(HeaderField.APID)),
                terms.value(new Term.Header(HeaderField.SEQUENCE)));
    }

    /** Returns the holder of the first of these times that the packet has, or null. */
    private static CodeBlock firstPresent(MissionPlan mission, ViewPlan from, TermCode terms, List<Term.Field> times) {
        CodeBlock time = CodeBlock.of("null");
        for (int i = times.size() - 1; i >= 0; i--) {
            FieldCode field = new FieldCode(mission, from, terms, times.get(i));
            boolean always = times.get(i).path().stream().allMatch(hop -> hop.inRange() && !hop.optional());
            time = always
                    ? field.accessor()
                    : CodeBlock.of("$L ? $L : $L", field.guard().code(), field.accessor(), time);
        }
        return time;
    }

    /** Notes the guards of one hop, and returns its subscripts. */
    private CodeBlock enter(CodeBlock chain, MemberPlan member, Term.Hop hop, TermCode terms) {
        if (hop.optional()) {
            guards.add(Java.of(Kind.BOOLEAN, "$L$L()", chain, member.has()));
        }
        List<CodeBlock> subscripts = new ArrayList<>();
        for (Term index : hop.indices()) {
            Java value = terms.value(index);
            Stream.ofNullable(terms.guard(index)).forEach(guards::add);
            if (!hop.inRange()) {
                guards.add(Java.of(
                        Kind.BOOLEAN,
                        "$T.inRange($L, $L$L())",
                        Checks.class,
                        value,
                        chain,
                        member.count(subscripts.size())));
            }
            subscripts.add(value.as(Kind.INT).code());
        }
        return CodeBlock.join(subscripts, ", ");
    }

    List<Java> guards() {
        return guards;
    }

    Java guard() {
        return guards.stream().reduce((first, second) -> second.onlyIf(first)).orElse(Java.of(Kind.BOOLEAN, "true"));
    }

    Java value() {
        if (term.aspect() == Term.Aspect.PRESENCE) {
            return guard();
        } else if (term.aspect() == Term.Aspect.COUNT) {
            return Java.of(Kind.INT, "$L$L()", receiver, field.count(0));
        }
        boolean derived = field.member().storage() instanceof Storage.Computed;
        if (field.labels() != null || (term.aspect() == Term.Aspect.RAW && !derived)) {
            return NumberAccessors.rawNumber(field, call(field.raw()));
        }
        return field.isTime()
                ? Java.of(Kind.DOUBLE, "$L.unixSeconds()", call(field.name()))
                : Java.of(Kind.of(field.member().valueType()), "$L", call(field.name()));
    }

    Java matches(String bytes) {
        return Java.of(
                        Kind.BOOLEAN,
                        "$T.matches($L, $S)",
                        Texts.class,
                        call(field.isText() ? field.textBytes() : field.name()),
                        HexFormat.of().formatHex(bytes.getBytes(StandardCharsets.ISO_8859_1)))
                .onlyIf(guard());
    }

    /** Returns the call of the field's main accessor. */
    CodeBlock accessor() {
        return call(field.name());
    }

    private CodeBlock call(String accessor) {
        return CodeBlock.of("$L$L($L)", receiver, accessor, arguments);
    }
}
