package io.apidae.generator.writer;

import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Java;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.generator.view.ChecksumCode;
import io.apidae.runtime.time.Epoch;
import io.apidae.runtime.writing.Fit;
import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import io.apidae.schema.model.TimeCode;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the statements that lay each field down, at the position where the decoder looks for it. */
final class EncodeEmitter {
    private final WriterScope scope;
    private final ViewPlan view;

    /** The anchors that some position counts from, the struct's start among them. */
    private final Set<Integer> anchors = new TreeSet<>();

    /** Where the last step ended, if that is known. */
    private @Nullable Position cursor;

    EncodeEmitter(WriterScope scope) {
        this.scope = scope;
        this.view = scope.view;
    }

    static boolean isLittle(Storage.Scalar scalar) {
        return scalar.order().equals(ByteOrder.LITTLE_ENDIAN) && scalar.type().bits() > 8;
    }

    /** Returns a size in bits, which is negative where it has no value. */
    static CodeBlock bits(WriterScope scope, Term size, int unitBits) {
        if (size instanceof Term.Whole whole) {
            return Java.literal(whole.value() * unitBits).code();
        }
        CodeBlock units = scope.terms.size(size).code();
        return unitBits == 1 ? units : CodeBlock.of("$LL * $T.count($L)", unitBits, Fit.class, units);
    }

    List<CodeBlock> steps() {
        // The first walk finds which anchors are worth keeping.
        walk();
        List<CodeBlock> steps = walk();
        anchors.forEach(anchor -> scope.type.addField(int.class, variable(anchor), Modifier.PRIVATE));
        return steps;
    }

    private List<CodeBlock> walk() {
        cursor = Position.fixed(0);
        List<CodeBlock> steps = new ArrayList<>(List.of(mark(Position.START)));
        Storage.Scalar word = view.layout().word();
        if (word != null) {
            steps.add(word(word));
            return steps;
        }
        for (Step step : view.layout().steps()) {
            if (step instanceof Step.Move move) {
                steps.add(move(move));
            } else if (step instanceof Step.Gap gap) {
                steps.add(moveTo(gap.position().plus(gap.bits())));
            } else if (step instanceof Member member && !(member.storage() instanceof Storage.Computed)) {
                steps.add(member(scope.plan.stored(view.member(member.name()))));
            }
        }
        scope.storedFields().forEach(stored -> steps.add(checksum(stored)));
        steps.add(moveTo(view.layout().end()));
        return steps;
    }

    private CodeBlock word(Storage.Scalar word) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (WriterField stored : scope.storedFields()) {
            if (stored.member().check() != null) {
                code.add(stored.store("this.", stored.bits().code()));
            }
        }
        return code.add(put(CodeBlock.of("this.word"), word)).build();
    }

    private CodeBlock move(Step.Move move) {
        CodeBlock.Builder code = CodeBlock.builder().add(moveTo(move.from() == null ? Position.fixed(0) : move.from()));
        if (move.condition() != null) {
            code.beginControlFlow(
                    "if ($L)", scope.terms.condition(move.condition()).code());
        }
        if (move.bits() instanceof Term.Rest) {
            code.addStatement("out.skipRest()");
        } else {
            boolean fromEnd = move.from() == null && scope.view.packet() != null && movesWithTheEnd(move.bits());
            code.addStatement(
                    "out.$L$L)",
                    fromEnd ? "seekFromEnd(" : move.from() == null ? "skip(\"seek\", " : "skip(\"spare\", ",
                    scope.terms
                            .move(move.bits(), at -> bit(at) + " - " + bit(Position.fixed(0)))
                            .code());
        }
        if (move.condition() != null) {
            code.endControlFlow();
        }
        return code.add(reach(move.anchor())).build();
    }

    /** A place that the length merely chooses does not move as the packet grows. */
    private static boolean movesWithTheEnd(Term place) {
        return place instanceof Term.Choose choice
                ? movesWithTheEnd(choice.then()) && movesWithTheEnd(choice.otherwise())
                : place.equals(new Term.Header(HeaderField.PACKET_LENGTH))
                        || Terms.operands(place).stream().anyMatch(EncodeEmitter::movesWithTheEnd);
    }

    private CodeBlock member(WriterField stored) {
        Member member = stored.member();
        CodeBlock.Builder code = CodeBlock.builder()
                .add(moveTo(member.position()))
                .add(stored.ifPresent(
                        member.isCoded() ? coded(stored) : member.isArray() ? array(stored) : element(stored)));
        if (member.hasVariableSize()) {
            return code.add(reach(member.endAnchor())).build();
        }
        boolean plain = member.condition() == null && !member.isArray();
        cursor = plain ? member.position().plus(member.element().minBits()) : null;
        return code.build();
    }

    private CodeBlock coded(WriterField stored) {
        Term size = Objects.requireNonNull(Terms.sizeOf(stored.member().storage()));
        String content =
                stored.member().storage() instanceof Storage.Zones ? scope.zones(stored) + "()" : stored.count(0);
        CodeBlock bytes = size instanceof Term.Rest
                ? CodeBlock.of("this.$L.size($L)", stored.variable(), content)
                : scope.terms.size(size).code();
        return CodeBlock.of("this.$L.layDown(out, $L, $L);\n", stored.variable(), content, bytes);
    }

    private CodeBlock array(WriterField stored) {
        Member member = stored.member();
        CodeBlock.Builder code = CodeBlock.builder();
        Term.Rest open = member.counts().get(0) instanceof Term.Rest rest ? rest : null;
        if (open != null && open.isToTheEnd()) {
            long least = member.element().minBits();
            long unit = member.element().fixed() ? least * stored.rowSize() : Math.min(8, least);
            code.addStatement(
                    "out.open($S, $L)", stored.name(), Java.literal(unit).code());
        }
        Term.Delimiter until = open == null ? null : open.until();
        code.beginControlFlow(
                "for (int index = 0, count = this.$L.agree(out, $L); index < count; index++)",
                stored.variable(),
                stored.times(stored.count(0)));
        if (until == null) {
            code.add(element(stored)).endControlFlow();
        } else {
            CodeBlock delimiter =
                    CodeBlock.of("$L, $L", Java.hex(until.pattern()).code(), until.bits());
            code.addStatement("int at = out.position()")
                    .add(element(stored))
                    .addStatement("out.avoid($S, at, $L)", stored.name(), delimiter)
                    .endControlFlow()
                    .addStatement("out.put($L)", delimiter);
        }
        return (open == null || open.bytes() == null ? code : code.add(size(stored, open, open.bytes()))).build();
    }

    /** Only the elements show how many bytes they take, so the field that says it is filled in for the next pass. */
    private CodeBlock size(WriterField stored, Term.Rest count, Term bytes) {
        CodeBlock.Builder code = CodeBlock.builder()
                .beginControlFlow("")
                .addStatement(
                        "int taken = out.bytesSince($L)", bit(stored.member().position()));
        SizeField size = scope.plan.byteSizeField(view, count);
        if (size != null) {
            CodeBlock held =
                    size.target().stored().stored(size.target().owner()).code();
            code.addStatement("long before = $L", held)
                    .add(size.set("taken"))
                    .addStatement("out.revise(before, $L)", held);
        }
        return code.addStatement(
                        "out.expectBytes($S, taken, $L)",
                        stored.name(),
                        scope.terms.size(bytes).code())
                .endControlFlow()
                .build();
    }

    private CodeBlock element(WriterField stored) {
        Member member = stored.member();
        if (member.storage() instanceof Storage.Scalar scalar) {
            return put(stored.bits().code(), scalar);
        } else if (member.storage() instanceof Storage.Time time) {
            CodeBlock.Builder code = CodeBlock.builder();
            if (time.code().pField()) {
                code.addStatement(
                        "out.put($L, $L)",
                        Java.hex(preamble(time.code(), member)).code(),
                        time.code().pFieldBits());
            }
            boolean little = time.order().equals(ByteOrder.LITTLE_ENDIAN);
            return code.addStatement("$L.layDown(out, $L)", stored.element(), little)
                    .build();
        } else if (member.storage() instanceof Storage.Run run) {
            Term size = run.size();
            CodeBlock bits = CodeBlock.of("8L * $L.size()", stored.element());
            if (size != null && !(size instanceof Term.Rest)) {
                bits = bits(scope, size, run.unitBits());
            } else if (size != null && run.unitBits() == 1 && run.text() == null) {
                bits = CodeBlock.of("out.bitsToTheEnd($L.size())", stored.element());
            }
            return CodeBlock.of("$L.layDown(out, $L);\n", stored.element(), bits);
        }
        return CodeBlock.of("$L.layDown(out);\n", stored.element());
    }

    /** Returns the stated P-field, else that of CCSDS 301.0-B (3.2.2, 3.3.2), or zero where one byte cannot say it. */
    private static int preamble(TimeCode code, Member member) {
        if (code.expectedPField() != null) {
            return code.expectedPField();
        }
        boolean standard = !member.reading().epochIsSetting()
                && Epoch.parse(Objects.requireNonNull(member.reading().epoch()))
                        .toString()
                        .startsWith("1958-01-01T00:00:00 ");
        int first = code.widthOf(0) / 8;
        if (code.kind() == TimeCode.Kind.CDS) {
            return 0x40 | (standard ? 0 : 8) | (first - 2) << 2 | code.widthOf(2) / 16;
        }
        int fine = code.widthOf(1) / 8;
        boolean brief = code.kind() == TimeCode.Kind.CUC && first <= 4 && fine <= 3;
        return brief ? (standard ? 0x10 : 0x20) | (first - 1) << 2 | fine : 0;
    }

    private CodeBlock checksum(WriterField stored) {
        if (!(stored.member().check() instanceof Member.Checksum checksum)) {
            return CodeBlock.of("");
        }
        Storage.Scalar scalar = (Storage.Scalar) stored.member().storage();
        int width = scalar.type().bits();
        return stored.ifPresent(CodeBlock.of(
                "out.checksum($L, $L, $L, $L, $L, $L);\n",
                ChecksumCode.function(checksum.algorithm(), width, scalar.order(), scope.constants),
                bit(checksum.from()),
                bit(checksum.to()),
                bit(stored.member().position()),
                width,
                isLittle(scalar)));
    }

    private static CodeBlock put(CodeBlock bits, Storage.Scalar scalar) {
        int width = scalar.type().bits();
        String order = scalar.packing().bytes();
        return CodeBlock.of(
                "out.$L($L, $L);\n",
                scalar.packing().lsbFirst() ? "putLsb" : isLittle(scalar) ? "putLe" : "put",
                order.isEmpty() ? bits : CodeBlock.of("$T.reordered($L, 0x$L, $L)", Fit.class, bits, order, width),
                width);
    }

    private String bit(Member.Bound bound) {
        return bound.inPacket() ? Long.toString(bound.position().bits()) : bit(bound.position());
    }

    private CodeBlock moveTo(Position position) {
        boolean there = cursor != null && cursor.anchor() == position.anchor() && cursor.bits() == position.bits();
        cursor = position;
        return there ? CodeBlock.of("") : CodeBlock.of("out.moveTo($L);\n", bit(position));
    }

    /** Notes that the step just written ends at an anchor. */
    private CodeBlock reach(int anchor) {
        cursor = new Position(anchor, Extent.UNKNOWN, 0);
        return mark(anchor);
    }

    private CodeBlock mark(int anchor) {
        return anchors.contains(anchor)
                ? CodeBlock.of("this.$L = out.position();\n", variable(anchor))
                : CodeBlock.of("");
    }

    private String bit(Position position) {
        if (position.isFixed() && view.packet() != null) {
            return Long.toString(position.bits());
        }
        anchors.add(position.anchor());
        return "this." + variable(position.anchor()) + (position.bits() == 0 ? "" : " + " + position.bits());
    }

    private String variable(int anchor) {
        return anchor == Position.START ? "start" : scope.helper(view.anchor(anchor));
    }
}
