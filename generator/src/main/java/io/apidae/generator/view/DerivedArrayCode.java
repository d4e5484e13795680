package io.apidae.generator.view;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.JavaNames;
import io.apidae.runtime.support.DerivedArray;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Range;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the loops that compute a derived array that has a type. */
final class DerivedArrayCode {
    private final Accessors out;
    private final String name;
    private final CodeBlock fits;
    private int loops;

    private DerivedArrayCode(Accessors out, Storage.Computed computed) {
        this.out = out;
        name = JavaNames.prefixed("compute", out.field.name());
        Range range = Objects.requireNonNull(computed.type()).range();
        // Read as signed, a 64-bit value from 2^63 up would seem to fit a signed type.
        long low = computed.value().type() == Term.Type.UINT64 ? 0 : range.low().longValue();
        fits = CodeBlock.of("(value >= $LL && value <= $LL)", low, range.high());
    }

    /** Adds the loops and what holds their results, and returns the test of whether every element has a value. */
    static Java add(Accessors out, Storage.Computed computed) {
        String holder = out.field.holder();
        out.addHolder(ClassName.get(DerivedArray.class), CodeBlock.of("new $T()", DerivedArray.class));
        DerivedArrayCode code = new DerivedArrayCode(out, computed);
        out.type.addMethod(method(code.name)
                .addParameter(DerivedArray.class, "array")
                .addStatement(
                        "int count = $L",
                        out.member.counts().get(0) instanceof Term.Whole whole ? whole.value() : out.field.count(0))
                .addStatement("int[] elements = array.begin(count)")
                .beginControlFlow("if (count > 0)")
                .addCode(code.fill(computed.value()))
                .endControlFlow()
                .addStatement("return array.complete()")
                .build());
        return Java.of(Kind.BOOLEAN, "($1L.isKnown() ? $1L.isWhole() : $2L($1L))", holder, code.name);
    }

    /** A choice that is the same for every element is made once, so that only the side taken looks up packets. */
    private CodeBlock fill(Term term) {
        if (term instanceof Term.Choose choose && !FieldCode.readsOwnIndex(choose.condition())) {
            return CodeBlock.builder()
                    .add(require(out.terms.guard(choose.condition())))
                    .beginControlFlow(
                            "if ($L)", out.terms.value(choose.condition()).code())
                    .add(fill(choose.then()))
                    .nextControlFlow("else")
                    .add(fill(choose.otherwise()))
                    .endControlFlow()
                    .build();
        }
        return loop(term);
    }

    /** A loop has a method of its own, or the JIT spends on the look-ups what it may inline. */
    private CodeBlock loop(Term term) {
        Hoisted hoisted = new Hoisted();
        TermCode terms = out.terms.looping(hoisted);
        Java guard = terms.guard(term);
        Java value = terms.value(term);
        MethodSpec loop = method(name + "Loop" + ++loops)
                .addParameter(int[].class, "elements")
                .addParameter(int.class, "count")
                .addParameters(hoisted.variables())
                .beginControlFlow("for (int index = 0; index < count; index++)")
                .addCode(require(guard))
                .addStatement("long value = $L", value.code())
                .addCode(CheckCode.unless(fits))
                .addStatement("elements[index] = (int) value")
                .endControlFlow()
                .addStatement("return true")
                .build();
        out.type.addMethod(loop);
        String arguments = loop.parameters().stream().map(ParameterSpec::name).collect(Collectors.joining(", "));
        return CodeBlock.of("$L$L", hoisted.declarations(), CheckCode.unless(CodeBlock.of("$N($L)", loop, arguments)));
    }

    private static MethodSpec.Builder method(String name) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE).returns(boolean.class);
    }

    private static CodeBlock require(@Nullable Java guard) {
        return guard == null ? CodeBlock.of("") : CheckCode.unless(CodeBlock.of("($L)", guard.code()));
    }
}
