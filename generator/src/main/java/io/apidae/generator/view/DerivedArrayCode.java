package io.apidae.generator.view;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.JavaNames;
import io.apidae.runtime.support.DerivedArray;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Range;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes the loop that computes a derived array that has a type. */
final class DerivedArrayCode {
    private DerivedArrayCode() {}

    /** Adds the loop and what holds its results, and returns the test of whether every element has a value. */
    static Java add(Accessors out, Storage.Computed computed) {
        String holder = out.field.holder();
        out.addHolder(ClassName.get(DerivedArray.class), CodeBlock.of("new $T()", DerivedArray.class));
        Hoisted hoisted = new Hoisted();
        TermCode terms = out.terms.looping(hoisted);
        Java guard = terms.guard(computed.value());
        Java value = terms.value(computed.value());
        Range range = Objects.requireNonNull(computed.type()).range();
        MethodSpec.Builder method = MethodSpec.methodBuilder(JavaNames.prefixed("compute", out.field.name()))
                .addModifiers(Modifier.PRIVATE)
                .addParameter(DerivedArray.class, "array")
                .returns(boolean.class)
                .addStatement(
                        "int count = $L",
                        out.member.counts().get(0) instanceof Term.Whole whole ? whole.value() : out.field.count(0))
                .addStatement("int[] elements = array.begin(count)")
                .addCode(hoisted.declarations())
                .beginControlFlow("for (int index = 0; index < count; index++)");
        if (guard != null) {
            method.addCode(CheckCode.unless(CodeBlock.of("($L)", guard.code())));
        }
        // Read as signed, a 64-bit value from 2^63 up would seem to fit a signed type.
        long low = computed.value().type() == Term.Type.UINT64 ? 0 : range.low().longValue();
        MethodSpec loop = method.addStatement("long value = $L", value.code())
                .addCode(CheckCode.unless(CodeBlock.of("(value >= $LL && value <= $LL)", low, range.high())))
                .addStatement("elements[index] = (int) value")
                .endControlFlow()
                .addStatement("return array.complete()")
                .build();
        out.type.addMethod(loop);
        return Java.of(Kind.BOOLEAN, "($1L.isKnown() ? $1L.isWhole() : $2N($1L))", holder, loop);
    }
}
