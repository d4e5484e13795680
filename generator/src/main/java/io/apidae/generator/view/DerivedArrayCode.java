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
import org.jspecify.annotations.Nullable;

/** Writes the loop that computes a derived array that has a type. */
final class DerivedArrayCode {
    private DerivedArrayCode() {}

    /** Adds the loop and what holds its results, and returns the test of whether every element has a value. */
    static Java add(Accessors out, Storage.Computed computed) {
        String holder = out.field.holder();
        out.addHolder(ClassName.get(DerivedArray.class), CodeBlock.of("new $T()", DerivedArray.class));
        Range range = Objects.requireNonNull(computed.type()).range();
        // Read as signed, a 64-bit value from 2^63 up would seem to fit a signed type.
        long low = computed.value().type() == Term.Type.UINT64 ? 0 : range.low().longValue();
        CodeBlock fits = CodeBlock.of("(value >= $LL && value <= $LL)", low, range.high());
        MethodSpec method = MethodSpec.methodBuilder(JavaNames.prefixed("compute", out.field.name()))
                .addModifiers(Modifier.PRIVATE)
                .addParameter(DerivedArray.class, "array")
                .returns(boolean.class)
                .addStatement(
                        "int count = $L",
                        out.member.counts().get(0) instanceof Term.Whole whole ? whole.value() : out.field.count(0))
                .addStatement("int[] elements = array.begin(count)")
                .beginControlFlow("if (count > 0)")
                .addCode(loops(out.terms, computed.value(), fits))
                .endControlFlow()
                .addStatement("return array.complete()")
                .build();
        out.type.addMethod(method);
        return Java.of(Kind.BOOLEAN, "($1L.isKnown() ? $1L.isWhole() : $2N($1L))", holder, method);
    }

    /** A choice that is the same for every element is made once, and each side has a loop and looks up its own packets. */
    private static CodeBlock loops(TermCode terms, Term term, CodeBlock fits) {
        if (term instanceof Term.Choose choose && !FieldCode.readsOwnIndex(choose.condition())) {
            return CodeBlock.builder()
                    .add(require(terms.guard(choose.condition())))
                    .beginControlFlow("if ($L)", terms.value(choose.condition()).code())
                    .add(loops(terms, choose.then(), fits))
                    .nextControlFlow("else")
                    .add(loops(terms, choose.otherwise(), fits))
                    .endControlFlow()
                    .build();
        }
        Hoisted hoisted = new Hoisted();
        TermCode inLoop = terms.looping(hoisted);
        Java guard = inLoop.guard(term);
        Java value = inLoop.value(term);
        return CodeBlock.builder()
                .add(hoisted.declarations())
                .beginControlFlow("for (int index = 0; index < count; index++)")
                .add(require(guard))
                .addStatement("long value = $L", value.code())
                .add(CheckCode.unless(fits))
                .addStatement("elements[index] = (int) value")
                .endControlFlow()
                .build();
    }

    private static CodeBlock require(@Nullable Java guard) {
        return guard == null ? CodeBlock.of("") : CheckCode.unless(CodeBlock.of("($L)", guard.code()));
    }
}
