package io.apidae.generator.view;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Literals;
import io.apidae.generator.plan.JavaNames;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.Fault;
import io.apidae.runtime.Status;
import io.apidae.runtime.support.Checks;
import io.apidae.schema.layout.Extent;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes a view's {@code check}: one walk that measures and verifies each step, after which accessors need not. */
final class CheckCode {
    private static final int STEPS_PER_METHOD = 100;
    private static final String LIMIT_AND_FAULT = "(fault, limit)";

    private final ViewPlan view;
    private final TermCode terms;
    private final TypeSpec.Builder type;

    CheckCode(ViewPlan view, TermCode terms, TypeSpec.Builder type) {
        this.view = view;
        this.terms = terms;
        this.type = type;
    }

    static CodeBlock unless(CodeBlock passes) {
        return CodeBlock.builder()
                .beginControlFlow("if (!$L)", passes)
                .addStatement("return false")
                .endControlFlow()
                .build();
    }

    void addToStruct() {
        if (view.layout().canFail()) {
            type.addMethod(signature("check")
                    .addCode(steps())
                    .addStatement("return true")
                    .build());
        }
        if (!view.layout().extent().fixed()) {
            type.addMethod(MethodSpec.methodBuilder("sizeInBits")
                    .returns(int.class)
                    .addStatement("return $L", end())
                    .build());
        }
    }

    void addToPacket(boolean trailing) {
        Extent extent = view.layout().extent();
        String used = extent.fixed()
                ? Long.toString((extent.minBits() + 7) / 8)
                : "(" + new FieldAddress(view, view.layout().end(), 0).plus(7).relativeBit() + ") / 8";
        MethodSpec.Builder check = MethodSpec.methodBuilder("check")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .addParameter(Fault.class, "fault")
                .returns(boolean.class);
        CodeBlock wrongSize = FaultCode.UNPLACED.refuse(
                CodeBlock.of("length $L $L", trailing ? "<" : "!=", used), CodeBlock.of("wrongSize($L)", used));
        if (extent.fixed()) {
            PFieldCode pField = trailing ? null : PFieldCode.firstWithoutRoom(view, view.layout(), 0);
            if (pField != null) {
                check.addCode(pField.explainSize(used));
            }
            check.addCode(wrongSize);
        }
        if (view.layout().canFail()) {
            check.addStatement("int limit = $T.bits(length)", Checks.class);
            if (!extent.fixed()) {
                check.addCode(FaultCode.UNPLACED.refuse(
                        CodeBlock.of("limit < $L", extent.minBits()),
                        CodeBlock.of("tooShort(\"\", $L - limit)", extent.minBits())));
            }
            check.addCode(steps());
        }
        if (!extent.fixed() && !trailing) {
            check.addCode(wrongSize);
        }
        type.addMethod(check.addStatement("return true").build());
        if (trailing) {
            type.addMethod(MethodSpec.methodBuilder("trailingBytes")
                    .addJavadoc("The number of bytes after the last field.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .returns(int.class)
                    .addStatement("return length - $L", used)
                    .build());
        }
    }

    private String end() {
        return new FieldAddress(view, view.layout().end(), 0).relativeBit();
    }

    private CodeBlock steps() {
        for (int anchor = 0; anchor < view.layout().reserves().size(); anchor++) {
            type.addField(int.class, view.anchor(anchor));
        }
        List<CodeBlock> steps = Stream.concat(
                        view.layout().steps().stream().map(this::step),
                        view.members().stream().map(this::lateChecksum))
                .filter(code -> !code.isEmpty())
                .toList();
        if (steps.size() <= STEPS_PER_METHOD) {
            return CodeBlock.join(steps, "");
        }
        List<CodeBlock> calls = new ArrayList<>();
        for (List<CodeBlock> batch : Literals.batches(steps, STEPS_PER_METHOD)) {
            calls.add(inMethod("batch" + (calls.size() + 1), CodeBlock.join(batch, "")));
        }
        return CodeBlock.join(calls, "");
    }

    private CodeBlock lateChecksum(MemberPlan field) {
        if (!(field.member().check() instanceof Member.Checksum checksum && checksum.coversLater())) {
            return CodeBlock.of("");
        }
        CodeBlock verify = new VerifyCode(view, field, terms).checksum(checksum);
        return field.member().condition() == null
                ? verify
                : CodeBlock.builder()
                        .beginControlFlow("if ($L)", field.present())
                        .add(verify)
                        .endControlFlow()
                        .build();
    }

    private CodeBlock step(Step step) {
        if (step instanceof Step.Requirement requirement) {
            return FaultCode.at(new FieldAddress(view, Position.fixed(0), 0), "", List.of())
                    .note(
                            terms.condition(requirement.condition()).prefix("!").code(),
                            FaultCode.rejection(Status.BAD_CONSTANT, requirement.reason()));
        } else if (step instanceof Step.Move move) {
            return inMethod("move" + move.anchor(), move(move));
        }
        return step instanceof Member member && member.canFail()
                ? member(view.member(member.name()))
                : CodeBlock.of("");
    }

    private CodeBlock move(Step.Move move) {
        FieldAddress address = new FieldAddress(view, move.from() == null ? Position.fixed(0) : move.from(), 0);
        String start = address.relativeBit();
        FaultCode fault = FaultCode.at(address, "", List.of());
        String subject = move.from() == null ? "seek" : "spare";
        CodeBlock.Builder code = CodeBlock.builder().add(MeasureCode.room(view, move.anchor(), start));
        if (move.condition() != null) {
            code.beginControlFlow(
                            "if ($L)",
                            terms.condition(move.condition()).prefix("!").code())
                    .addStatement("$L = $L", view.anchor(move.anchor()), start)
                    .addStatement("return true")
                    .endControlFlow();
        }
        if (move.bits() instanceof Term.Rest) {
            return code.addStatement("$L = $L + room", view.anchor(move.anchor()), start)
                    .build();
        }
        return code.add(fault.count("bits", move.bits(), subject, true, terms))
                .add(fault.needs("bits", subject))
                .addStatement("$L = $L + (int) bits", view.anchor(move.anchor()), start)
                .build();
    }

    private CodeBlock member(MemberPlan field) {
        Member member = field.member();
        CodeBlock.Builder code = CodeBlock.builder();
        if (member.condition() != null) {
            code.addStatement(
                    "$L = $L",
                    field.present(),
                    terms.condition(member.condition()).code());
            code.beginControlFlow("if (!$L)", field.present());
            if (member.hasVariableSize()) {
                code.addStatement(
                        "$L = $L",
                        view.anchor(member.endAnchor()),
                        new FieldAddress(view, member.position(), 0).relativeBit());
            }
            code.addStatement("return true").endControlFlow();
        }
        code.add(new MeasureCode(view, field, terms).build()).add(new VerifyCode(view, field, terms).build());
        boolean brief = member.condition() == null && !member.isArray() && !member.hasVariableSize();
        return brief ? code.build() : inMethod(JavaNames.prefixed("check", field.name()), code.build());
    }

    private CodeBlock inMethod(String name, CodeBlock body) {
        type.addMethod(signature(name)
                .addModifiers(Modifier.PRIVATE)
                .addCode(body)
                .addStatement("return true")
                .build());
        return unless(CodeBlock.of(name + LIMIT_AND_FAULT));
    }

    private static MethodSpec.Builder signature(String name) {
        return MethodSpec.methodBuilder(name)
                .addParameter(Fault.class, "fault")
                .addParameter(int.class, "limit")
                .returns(boolean.class);
    }
}
