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

    private void add(WriterField stored) {
        Member member = stored.member();
        ViewPlan nested = stored.field().nested();
        boolean inHeader = WriterPlan.isInHeader(scope.view, member);
        if (nested != null) {
            MethodSpec.Builder method = MethodSpec.methodBuilder(stored.field().name())
                    .addJavadoc(scope.terms.doc(stored.field()))
                    .addModifiers(inHeader ? List.of() : List.of(Modifier.PUBLIC))
                    .returns(scope.plan.className(nested));
            scope.type.addMethod(locate(indexed(method, stored), stored)
                    .addStatement("return $L", edited(stored))
                    .build());
        }
        if (inHeader) {
            return;
        }
        if (member.storage() instanceof Storage.Time time) {
            addTime(stored, time.code());
        } else if (member.storage() instanceof Storage.Run run) {
            addRun(stored, run);
        } else if (nested == null && !stored.isAutomatic()) {
            addNumber(stored);
        }
        if (member.isArray() && !(member.counts().get(0) instanceof Term.Whole)) {
            finish(chained(
                            stored.field().count(0),
                            Docs.line("States the number of elements or rows in " + stored.name()))
                    .addParameter(int.class, "count")
                    .addStatement("this.$L.resize($L)", stored.variable(), stored.times("count"))
                    .addCode(InversionEmitter.ifDeferred(scope, stored, "forgetFrom(" + stored.times("count") + ")")));
        }
    }

    private void addNumber(WriterField stored) {
        MemberPlan field = stored.field();
        Kind kind = WriterAccessors.rawKind(field);
        String indices = field.indices().stream().map(index -> index + ", ").collect(Collectors.joining());
        EnumPlan labels = field.labels();
        CodeBlock doc = scope.terms.doc(field);
        if (labels != null && labels.isJavaEnum()) {
            finish(indexed(chained(field.name(), doc), stored)
                    .addParameter(labels.className(), "value")
                    .addStatement(
                            "$T.listed($S, value != $T.$L)",
                            Fit.class,
                            stored.name(),
                            labels.className(),
                            EnumPlan.UNRECOGNIZED)
                    .addCode(locate(stored))
                    .addCode(store(scope, stored, stored.encode(CodeBlock.of("value.value()")))));
        } else if (field.isFlag() && field.hasRaw()) {
            scope.type.addMethod(indexed(chained(field.name(), doc), stored)
                    .addParameter(boolean.class, "value")
                    .addStatement("return $L($Lvalue ? 1 : 0)", field.raw(), indices)
                    .build());
        }
        MethodSpec.Builder raw =
                chained(field.raw(), field.hasRaw() ? Docs.line("The raw value of " + stored.name()) : doc);
        finish(locate(indexed(raw, stored), stored)
                .addParameter(kind.typeName(), "value")
                .addCode(store(scope, stored, stored.encodeTyped(VALUE)))
                .addCode(InversionEmitter.forgetElement(scope, stored)));
        if (stored.member().isArray()) {
            addWhole(
                    chained(field.raw(), Docs.line("Copies every raw element of " + stored.name())),
                    field.raw(),
                    kind.typeName(),
                    "");
            finish(ranged(
                            chained(
                                    field.raw(),
                                    Docs.line(
                                            "Copies every raw element of " + stored.name() + " from part of an array")),
                            kind.typeName())
                    .addStatement("$T.checkFromIndexSize(offset, count, values.length)", Objects.class)
                    .addStatement("this.$L.resize(count)", stored.variable())
                    .addCode(InversionEmitter.ifDeferred(scope, stored, "forgetFrom(0)"))
                    .beginControlFlow("for (int index = 0; index < count; index++)")
                    .addCode(stored.store("this.", stored.encodeTyped(CodeBlock.of("values[offset + index]"))))
                    .endControlFlow());
        }
    }

    /** Returns the statements that store a number which a program or a source gave. */
    static CodeBlock store(WriterScope scope, WriterField stored, CodeBlock bits) {
        CodeBlock.Builder code = stored.store("this.", bits).toBuilder();
        if (scope.plan.isFilled(stored.field())) {
            code.addStatement("this.$L = true", stored.given());
        }
        return code.build();
    }

    private void addTime(WriterField stored, TimeCode code) {
        MemberPlan field = stored.field();
        finish(locate(indexed(chained(field.name(), scope.terms.doc(field)), stored), stored)
                .addParameter(UtcTime.class, "value")
                .addStatement("$L.set(value, $L)", edited(stored), scope.terms.epochAndLeapSeconds(stored.member())));
        for (int i = 0; i < code.parts().size(); i++) {
            TimeCode.Part part = code.parts().get(i);
            Range range = part.type().range();
            CodeBlock doc = Docs.line("The " + part.name() + " count of " + stored.name());
            finish(locate(indexed(chained(field.timePart(part), doc), stored), stored)
                    .addParameter(Kind.of(part.type()).typeName(), "value")
                    .addStatement(
                            "$L.setCounter($L, $T.range($S, value, $L, $L))",
                            edited(stored),
                            i,
                            Fit.class,
                            stored.name() + " " + part.name(),
                            Java.literal(range.low().longValue()).code(),
                            Java.literal(range.high().longValue()).code()));
        }
    }

    private void addRun(WriterField stored, Storage.Run run) {
        MemberPlan field = stored.field();
        String name = run.text() == null ? field.name() : field.textBytes();
        if (run.text() == null) {
            String indices = field.indices().stream().map(index -> index + ", ").collect(Collectors.joining());
            addWhole(indexed(chained(name, scope.terms.doc(field)), stored), name, TypeName.BYTE, indices);
        } else {
            finish(locate(indexed(chained(field.name(), scope.terms.doc(field)), stored), stored)
                    .addParameter(CharSequence.class, "value")
                    .addStatement("$L.set(value)", edited(stored)));
        }
        CodeBlock doc = Docs.line("Copies the bytes of " + stored.name() + " from part of an array");
        finish(ranged(locate(indexed(chained(name, doc), stored), stored), TypeName.BYTE)
                .addStatement("$L.set(values, offset, count)", edited(stored)));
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

    private static String edited(WriterField stored) {
        return "this." + stored.variable() + (stored.member().isArray() ? ".edit(index)" : "");
    }

    static MethodSpec.Builder indexed(MethodSpec.Builder method, WriterField stored) {
        stored.field().indices().forEach(index -> method.addParameter(int.class, index));
        return method;
    }

    private static MethodSpec.Builder locate(MethodSpec.Builder method, WriterField stored) {
        return method.addCode(locate(stored));
    }

    /** Checks the subscripts and declares {@code index}. A first dimension that varies grows to hold it. */
    static CodeBlock locate(WriterField stored) {
        CodeBlock.Builder code = CodeBlock.builder();
        List<String> indices = stored.field().indices();
        for (int i = 0; i < indices.size(); i++) {
            if (i > 0 || stored.member().counts().get(0) instanceof Term.Whole) {
                code.addStatement("$T.checkIndex($L, $L)", Objects.class, indices.get(i), stored.count(i));
            }
        }
        return code.add(WriterAccessors.flatIndex(stored.field())).build();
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
