package io.apidae.generator.view;

import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Java;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.Status;
import io.apidae.runtime.support.Checks;
import io.apidae.runtime.support.Texts;
import io.apidae.runtime.support.Times;
import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.TextForm;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes the statements that find a field's counts and its end, and that refuse a packet with no room for it. The
 * variable {@code limit} is the bits that the struct may take; each step leaves room for the least that must follow.
 */
final class MeasureCode {
    private final ViewPlan view;
    private final MemberPlan field;
    private final Member member;
    private final TermCode terms;
    private final String start;
    private final FaultCode fault;
    private final CodeBlock.Builder code = CodeBlock.builder();

    MeasureCode(ViewPlan view, MemberPlan field, TermCode terms) {
        this.view = view;
        this.field = field;
        this.member = field.member();
        this.terms = terms;
        FieldAddress address = new FieldAddress(view, member.position(), 0);
        this.start = address.relativeBit();
        this.fault = FaultCode.at(address, member.name(), List.of());
    }

    static CodeBlock room(ViewPlan view, int anchor, String start) {
        long reserve = view.layout().reserves().get(anchor);
        if (isNumber(start)) {
            long taken = Long.parseLong(start) + reserve;
            return CodeBlock.of("int room = limit$L;\n", taken == 0 ? "" : " - " + taken);
        }
        String from = start.contains(" ") ? "(" + start + ")" : start;
        return CodeBlock.of("int room = limit - $L$L;\n", from, reserve == 0 ? "" : " - " + reserve);
    }

    private static boolean isNumber(String code) {
        return code.chars().allMatch(Character::isDigit);
    }

    CodeBlock build() {
        if (member.isComputedWhole()) {
            code.addStatement("$L.forget()", field.holder());
        }
        if (member.hasVariableSize()) {
            code.add(room(view, member.endAnchor(), start));
        }
        if (member.isCoded()) {
            return member.hasVariableSize()
                    ? endAfter(runBits(Objects.requireNonNull(Terms.sizeOf(member.storage())), 8))
                    : code.build();
        }
        if (member.isArray() && member.counts().get(0) instanceof Term.Rest rest && !rest.isToTheEnd()) {
            return rest.until() == null ? withinBytes(Objects.requireNonNull(rest.bytes())) : until(rest.until());
        }
        String elements = counts();
        if (!member.hasVariableSize()) {
            return code.build();
        }
        if (member.element().fixed()) {
            return endAfter(
                    elements.equals("1")
                            ? Long.toString(member.element().minBits())
                            : member.element().minBits() + "L * " + elements);
        }
        if (member.storage() instanceof Storage.Time time && time.code().selfDescribing()) {
            code.add(fault.needs("16", member.name()))
                    .addStatement(
                            "int size = $T.cucBits($L)",
                            Times.class,
                            FieldAddress.of(view, member)
                                    .read(NumberType.unsigned(16), ByteOrder.BIG_ENDIAN)
                                    .code())
                    .add(fault.refuse(
                            CodeBlock.of("size < 0"),
                            FaultCode.rejection(
                                    Status.BAD_CONSTANT,
                                    "the P-field of '" + member.name() + "' does not announce a CUC time")));
            return endAfter("size");
        }
        if (member.storage() instanceof Storage.Time) {
            PFieldCode pField = new PFieldCode(member, FieldAddress.of(view, member));
            long least = member.element().minBits();
            code.add(fault.needs(Long.toString(least), member.name())).add(pField.verifySecondByte(fault));
            return endAfter(pField.isExtended()
                    .choose(Java.literal(least + 8), Java.literal(least), Java.Kind.INT)
                    .code());
        }
        if (member.storage() instanceof Storage.Run run) {
            return endAfter(run.size() == null ? delimited(run) : runBits(run.size(), run.unitBits()));
        }
        return member.isArray() ? varyingElements(elements, null) : varyingStruct();
    }

    /** Measures as many elements as fill a size. */
    private CodeBlock withinBytes(Term size) {
        code.add(fault.count("size", size, member.name(), true, terms))
                .add(fault.needs("8 * size", member.name()))
                .addStatement("room = 8 * (int) size");
        long least = member.element().minBits();
        if (member.element().fixed()) {
            code.addStatement("$L = room / $L", field.count(0), least)
                    .add(fault.refuse(
                            CodeBlock.of("room % $L >= 8", least),
                            FaultCode.rejection(
                                    Status.BAD_LENGTH,
                                    "the size of '" + member.name() + "' is no whole number of its elements")));
        } else {
            varyingElements("", null);
        }
        return code.addStatement("$L = $L + 8 * (int) size", view.anchor(member.endAnchor()), start)
                .build();
    }

    /** Measures the elements ahead of a delimiter, and passes that too. */
    private CodeBlock until(Term.Delimiter delimiter) {
        if (!member.element().fixed()) {
            code.add(fault.needs(Integer.toString(delimiter.bits()), member.name()))
                    .addStatement("room -= $L", delimiter.bits());
            varyingElements("", delimiter);
            return code.addStatement("$L += $L", view.anchor(member.endAnchor()), delimiter.bits())
                    .build();
        }
        long stride = member.element().minBits();
        code.addStatement(
                        "int count = $T.countUntil(bytes, offset, $L, room, $L, $L, $L)",
                        Checks.class,
                        new FieldAddress(view, member.position(), 0).bit(),
                        stride,
                        Java.hex(delimiter.pattern()).code(),
                        delimiter.bits())
                .add(fault.refuse(
                        CodeBlock.of("count < 0"),
                        FaultCode.rejection(Status.BAD_LENGTH, "no delimiter ends '" + member.name() + "'")))
                .addStatement("$L = count", field.count(0));
        return endAfter(stride + "L * count + " + delimiter.bits());
    }

    /** Sets the count of each dimension, and returns the number of elements in all. */
    private String counts() {
        List<Term> counts = member.counts();
        boolean stored = !(member.storage() instanceof Storage.Computed);
        String total = "1";
        for (int i = 0; i < counts.size(); i++) {
            Term count = counts.get(i);
            String factor =
                    count instanceof Term.Whole whole ? Long.toString(whole.value()) : "count" + (i == 0 ? "" : i + 1);
            if (count instanceof Term.Rest && !member.element().fixed()) {
                return "";
            } else if (count instanceof Term.Rest) {
                long row = counts.stream()
                        .skip(1)
                        .mapToLong(each -> ((Term.Whole) each).value())
                        .reduce(member.element().minBits(), MeasureCode::capped);
                code.addStatement("long count = room / $L", row);
            } else if (!(count instanceof Term.Whole)) {
                code.add(fault.count(factor, count, member.name(), stored, terms));
            }
            if (!(count instanceof Term.Whole)) {
                code.addStatement("$L = (int) $L", field.count(i), factor);
            }
            if (i > 0) {
                if (!(count instanceof Term.Whole whole && whole.value() > 0)) {
                    // Rows of no elements take no bits, so the packet's length does not bound their number.
                    code.add(fault.refuse(
                            CodeBlock.of("$L == 0 && $T.isRunaway($L)", factor, Checks.class, total),
                            CodeBlock.of("badCount($S, $L)", member.name(), total)));
                }
                code.addStatement(
                        "long total$L = $L * $L",
                        i + 1,
                        i == 1 && !total.startsWith("count") ? total + "L" : total,
                        factor);
                factor = "total" + (i + 1);
                code.add(fault.absurd(factor, member.name(), stored));
            }
            total = factor;
        }
        return total;
    }

    private static long capped(long first, long second) {
        return Math.min(first * second, Integer.MAX_VALUE);
    }

    private String runBits(Term size, int unitBits) {
        if (size instanceof Term.Rest) {
            return unitBits == 1 ? "room" : "room & ~7";
        }
        code.add(fault.count("size", size, member.name(), true, terms));
        return unitBits == 1 ? "size" : unitBits + " * size";
    }

    private String delimited(Storage.Run run) {
        TextForm text = Objects.requireNonNull(run.text());
        FieldAddress address = FieldAddress.of(view, member);
        if (text.terminator() != null) {
            code.addStatement(
                    "int size = $T.scan(bytes, offset, $L, room, $L, $L)",
                    Texts.class,
                    address.bit(),
                    Java.hex(text.terminator()).code(),
                    text.unit());
            return "size";
        }
        code.add(fault.needs(Integer.toString(text.prefixBits()), member.name()));
        code.addStatement(
                "long size = $L", CompositeAccessors.prefix(address, run).code());
        return text.prefixBits() + " + 8 * size";
    }

    private CodeBlock endAfter(String bits) {
        if (isNumber(bits)) {
            FieldAddress end = new FieldAddress(view, member.position(), 0).plus(Long.parseLong(bits));
            return code.add(fault.needs(bits, member.name()))
                    .addStatement("$L = $L", view.anchor(member.endAnchor()), end.relativeBit())
                    .build();
        }
        return endAfter(CodeBlock.of("$L", bits));
    }

    private CodeBlock endAfter(CodeBlock bits) {
        return code.addStatement("long bits = $L", bits)
                .add(fault.needs("bits", member.name()))
                .addStatement("$L = $L + (int) bits", view.anchor(member.endAnchor()), start)
                .build();
    }

    private CodeBlock varyingStruct() {
        return code.add(fault.needs(Long.toString(member.element().minBits()), member.name()))
                .add(CheckCode.unless(CodeBlock.of("$L().check(fault, room)", field.name())))
                .addStatement("$L = $L + $L.sizeInBits()", view.anchor(member.endAnchor()), start, field.holder())
                .build();
    }

    /** Places and checks each element in turn; with no count, up to a delimiter or while bits are left. */
    private CodeBlock varyingElements(String elements, Term.@Nullable Delimiter until) {
        ViewPlan nested = Objects.requireNonNull(field.nested());
        long least = member.element().minBits();
        String end = view.anchor(member.endAnchor());
        code.addStatement("$L = $L", end, start);
        FieldAddress address =
                new FieldAddress(view, new Position(member.endAnchor(), nested.isAligned() ? 0 : Extent.UNKNOWN, 0), 0);
        if (until != null) {
            code.addStatement("$L = 0", field.count(0))
                    .beginControlFlow(
                            "for (int index = 0; $L != $L; index++)",
                            address.read(NumberType.unsigned(until.bits()), ByteOrder.BIG_ENDIAN)
                                    .code(),
                            Java.hex(until.pattern()).code());
        } else if (elements.isEmpty()) {
            code.addStatement("$L = 0", field.count(0))
                    .beginControlFlow("for (int index = 0; room >= $L; index++)", Math.min(8, least));
        } else {
            code.beginControlFlow("for (int index = 0; index < $L; index++)", elements);
        }
        code.add(FaultCode.at(address, member.name(), subscripts()).needs(Long.toString(least), member.name()))
                .addStatement(
                        "$T next = $L(index).placeAt($L)",
                        nested.className(),
                        field.pooled(),
                        address.placement(nested))
                .add(CheckCode.unless(CodeBlock.of("next.check(fault, room)")))
                .addStatement("$L += next.sizeInBits()", end)
                .addStatement("room -= next.sizeInBits()");
        if (elements.isEmpty()) {
            code.addStatement("$L++", field.count(0));
        }
        return code.endControlFlow().build();
    }

    /** Returns the subscripts of the element whose position is {@code index}. */
    private List<String> subscripts() {
        List<String> subscripts = new ArrayList<>();
        String rest = "index";
        for (int i = member.counts().size() - 1; i > 0; i--) {
            subscripts.add(0, rest + " % " + field.count(i) + "()");
            rest += " / " + field.count(i) + "()";
        }
        subscripts.add(0, rest);
        return subscripts;
    }
}
