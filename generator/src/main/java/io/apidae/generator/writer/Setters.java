package io.apidae.generator.writer;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import io.apidae.generator.code.Docs;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.EnumPlan;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.generator.view.WriterAccessors;
import io.apidae.runtime.time.UtcTime;
import io.apidae.runtime.writing.Fit;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.TimeCode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes a writer's public methods, which bear the names of the decoder's accessors. */
final class Setters {
    private static final CodeBlock VALUE = CodeBlock.of("value");

    private final WriterScope scope;

    Setters(WriterScope scope) {
        this.scope = scope;
    }

    void addAll() {
        Storage.Scalar word = scope.view.layout().word();
        if (word != null) {
            finish(chained("word", CodeBlock.of("The whole word.\n"))
                    .addParameter(long.class, "value")
                    .addStatement(
                            "this.word = $T.unsigned($S, value, $L)",
                            Fit.class,
                            "word",
                            word.type().bits())
                    .addCode(CodeBlock.join(new InversionEmitter(scope).forgettingBefore(List.of()), "")));
        }
        scope.storedFields().forEach(this::add);
    }

    private void add(WriterField held) {
        Member member = held.member();
        ViewPlan nested = held.field().nested();
        boolean inHeader = WriterPlan.isInHeader(scope.view, member);
        if (nested != null) {
            MethodSpec.Builder method = MethodSpec.methodBuilder(held.field().name())
                    .addJavadoc(scope.terms.doc(held.field()))
                    .addModifiers(inHeader ? List.of() : List.of(Modifier.PUBLIC))
                    .returns(scope.plan.className(nested));
            scope.type.addMethod(locate(indexed(method, held), held)
                    .addStatement("return $L", edited(held))
                    .build());
        }
        if (inHeader) {
            return;
        }
        if (member.storage() instanceof Storage.Time time) {
            addTime(held, time.code());
        } else if (member.storage() instanceof Storage.Run run) {
            addRun(held, run);
        } else if (nested == null && !held.isAutomatic()) {
            addNumber(held);
        }
        if (member.isArray() && !(member.counts().get(0) instanceof Term.Whole)) {
            finish(chained(held.field().count(0), Docs.line("States the number of elements or rows in " + held.name()))
                    .addParameter(int.class, "count")
                    .addStatement("this.$L.resize($L)", held.variable(), held.times("count"))
                    .addCode(InversionEmitter.ifDeferred(scope, held, "forgetFrom(" + held.times("count") + ")")));
        }
    }

    private void addNumber(WriterField held) {
        MemberPlan field = held.field();
        Kind kind = WriterAccessors.rawKind(field);
        String indices = field.indices().stream().map(index -> index + ", ").collect(Collectors.joining());
        EnumPlan labels = field.labels();
        CodeBlock doc = scope.terms.doc(field);
        if (labels != null && labels.isJavaEnum()) {
            finish(indexed(chained(field.name(), doc), held)
                    .addParameter(labels.className(), "value")
                    .addStatement(
                            "$T.listed($S, value != $T.$L)",
                            Fit.class,
                            held.name(),
                            labels.className(),
                            EnumPlan.UNRECOGNIZED)
                    .addCode(locate(held))
                    .addCode(store(scope, held, held.encode(CodeBlock.of("value.value()")))));
        } else if (field.isFlag() && field.hasRaw()) {
            scope.type.addMethod(indexed(chained(field.name(), doc), held)
                    .addParameter(boolean.class, "value")
                    .addStatement("return $L($Lvalue ? 1 : 0)", field.raw(), indices)
                    .build());
        }
        MethodSpec.Builder raw =
                chained(field.raw(), field.hasRaw() ? Docs.line("The raw value of " + held.name()) : doc);
        finish(locate(indexed(raw, held), held)
                .addParameter(kind.typeName(), "value")
                .addCode(store(scope, held, held.encodeTyped(VALUE)))
                .addCode(InversionEmitter.forgetElement(scope, held)));
        if (held.member().isArray()) {
            addWhole(
                    chained(field.raw(), Docs.line("Copies every raw element of " + held.name())),
                    field.raw(),
                    kind.typeName(),
                    "");
            finish(ranged(
                            chained(
                                    field.raw(),
                                    Docs.line("Copies every raw element of " + held.name() + " from part of an array")),
                            kind.typeName())
                    .addStatement("$T.checkFromIndexSize(offset, count, values.length)", Objects.class)
                    .addStatement("this.$L.resize(count)", held.variable())
                    .addCode(InversionEmitter.ifDeferred(scope, held, "forgetFrom(0)"))
                    .beginControlFlow("for (int index = 0; index < count; index++)")
                    .addCode(held.store("this.", held.encodeTyped(CodeBlock.of("values[offset + index]"))))
                    .endControlFlow());
        }
    }

    /** Returns the statements that store a number which a program or a source gave. */
    static CodeBlock store(WriterScope scope, WriterField held, CodeBlock bits) {
        CodeBlock.Builder code = held.store("this.", bits).toBuilder();
        if (scope.plan.isFilled(held.field())) {
            code.addStatement("this.$L = true", held.given());
        }
        return code.build();
    }

    private void addTime(WriterField held, TimeCode code) {
        MemberPlan field = held.field();
        finish(locate(indexed(chained(field.name(), scope.terms.doc(field)), held), held)
                .addParameter(UtcTime.class, "value")
                .addStatement("$L.set(value, $L)", edited(held), scope.terms.epochAndLeapSeconds(held.member())));
        for (int i = 0; i < code.parts().size(); i++) {
            TimeCode.Part part = code.parts().get(i);
            Range range = part.type().range();
            CodeBlock doc = Docs.line("The " + part.name() + " count of " + held.name());
            finish(locate(indexed(chained(field.timePart(part), doc), held), held)
                    .addParameter(Kind.of(part.type()).typeName(), "value")
                    .addStatement(
                            "$L.setCounter($L, $T.range($S, value, $L, $L))",
                            edited(held),
                            i,
                            Fit.class,
                            held.name() + " " + part.name(),
                            Java.literal(range.low().longValue()).code(),
                            Java.literal(range.high().longValue()).code()));
        }
    }

    private void addRun(WriterField held, Storage.Run run) {
        MemberPlan field = held.field();
        String name = run.text() == null ? field.name() : field.textBytes();
        if (run.text() == null) {
            String indices = field.indices().stream().map(index -> index + ", ").collect(Collectors.joining());
            addWhole(indexed(chained(name, scope.terms.doc(field)), held), name, TypeName.BYTE, indices);
        } else {
            finish(locate(indexed(chained(field.name(), scope.terms.doc(field)), held), held)
                    .addParameter(CharSequence.class, "value")
                    .addStatement("$L.set(value)", edited(held)));
        }
        CodeBlock doc = Docs.line("Copies the bytes of " + held.name() + " from part of an array");
        finish(ranged(locate(indexed(chained(name, doc), held), held), TypeName.BYTE)
                .addStatement("$L.set(values, offset, count)", edited(held)));
    }

    private void addWhole(MethodSpec.Builder method, String name, TypeName element, String indices) {
        scope.type.addMethod(method.addParameter(ArrayTypeName.of(element), "values")
                .addStatement("return $L($Lvalues, 0, values.length)", name, indices)
                .build());
    }

    private static MethodSpec.Builder ranged(MethodSpec.Builder method, TypeName element) {
        return method.addParameter(ArrayTypeName.of(element), "values")
                .addParameter(int.class, "offset")
                .addParameter(int.class, "count");
    }

    private static String edited(WriterField held) {
        return "this." + held.variable() + (held.member().isArray() ? ".edit(index)" : "");
    }

    static MethodSpec.Builder indexed(MethodSpec.Builder method, WriterField held) {
        held.field().indices().forEach(index -> method.addParameter(int.class, index));
        return method;
    }

    private static MethodSpec.Builder locate(MethodSpec.Builder method, WriterField held) {
        return method.addCode(locate(held));
    }

    /** Checks the subscripts and declares {@code index}. A first dimension that varies grows to hold it. */
    static CodeBlock locate(WriterField held) {
        CodeBlock.Builder code = CodeBlock.builder();
        List<String> indices = held.field().indices();
        for (int i = 0; i < indices.size(); i++) {
            if (i > 0 || held.member().counts().get(0) instanceof Term.Whole) {
                code.addStatement("$T.checkIndex($L, $L)", Objects.class, indices.get(i), held.count(i));
            }
        }
        return code.add(WriterAccessors.flatIndex(held.field())).build();
    }

    private MethodSpec.Builder chained(String name, CodeBlock doc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc(doc)
                .addModifiers(Modifier.PUBLIC)
                .returns(scope.className);
    }

    private void finish(MethodSpec.Builder method) {
        scope.type.addMethod(method.addStatement("return this").build());
    }
}
