package io.apidae.generator.writer;

import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Java;
import io.apidae.generator.view.WriterAccessors;
import io.apidae.runtime.FieldSource;
import io.apidae.runtime.writing.Fit;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Range;
import java.util.List;

/** Writes the statements that ask a {@code FieldSource} for each stored field. */
final class FieldSourceEmitter {
    private static final CodeBlock OPEN = CodeBlock.of("$T.OPEN", FieldSource.class);

    private final WriterScope scope;

    FieldSourceEmitter(WriterScope scope) {
        this.scope = scope;
    }

    List<CodeBlock> steps() {
        return scope.storedFields().stream()
                .filter(held -> !held.isAutomatic() && !WriterPlan.isInHeader(scope.view, held.member()))
                .map(held -> held.ifPresent(held.member().isArray() ? array(held) : element(held)))
                .toList();
    }

    private CodeBlock array(WriterField held) {
        if (held.member().storage() instanceof Storage.Zones) {
            return CodeBlock.of("this.$L.take(source, $L());\n", held.variable(), scope.zones(held));
        }
        Term count = held.member().counts().get(0);
        String rows = held.variable() + "Length";
        CodeBlock.Builder code = CodeBlock.builder();
        if (scope.plan.isOpen(scope.view, count)) {
            code.addStatement("int $L = source.beginArray($S, $L)", rows, held.name(), OPEN);
        } else if (scope.plan.readsLength(scope.view, count)) {
            code.addStatement("int $L = source.beginArray($S, $L)", rows, held.name(), told(held, held.count(0)));
        } else {
            code.addStatement("int $L = $T.row(source, $S, $L)", rows, Fit.class, held.name(), held.count(0));
        }
        code.addStatement("this.$L.expect($L)", held.variable(), held.times(rows));
        List<String> indices = held.field().indices();
        for (int i = 0; i < indices.size(); i++) {
            if (i > 0) {
                code.addStatement("$T.row(source, $S, $L)", Fit.class, held.name(), held.count(i));
            }
            code.beginControlFlow("for (int $1L = 0; $1L < $2L; $1L++)", indices.get(i), i == 0 ? rows : held.count(i));
        }
        code.add(WriterAccessors.flatIndex(held.field())).add(element(held));
        indices.forEach(index -> code.endControlFlow().addStatement("source.endArray()"));
        return code.build();
    }

    private CodeBlock element(WriterField held) {
        Member member = held.member();
        if (held.field().nested() != null) {
            return CodeBlock.of(
                    "source.beginStruct($S);\n$L.take(source);\nsource.endStruct();\n", held.name(), held.element());
        } else if (member.storage() instanceof Storage.Time) {
            return CodeBlock.of(
                    "$L.set(source.time($S), $L);\n",
                    held.element(),
                    held.name(),
                    scope.terms.epochAndLeapSeconds(member));
        } else if (member.storage() instanceof Storage.Run run) {
            return run(held, run);
        }
        String method = switch (WriterAccessors.rawKind(held.field())) {
            case BOOLEAN -> "bool";
            case INT, LONG -> "integer";
            case UNSIGNED_LONG -> "unsigned64";
            case FLOAT -> "float32";
            case DOUBLE -> "float64";
        };
        CodeBlock.Builder value = CodeBlock.builder().add("source.$L($S", method, held.name());
        if (method.equals("integer")) {
            Range range = held.type().range();
            value.add(
                    ", $L, $L",
                    Java.literal(range.low().longValue()).code(),
                    Java.literal(range.high().longValue()).code());
        }
        return Setters.store(scope, held, held.encodeTyped(value.add(")").build()));
    }

    private CodeBlock run(WriterField held, Storage.Run run) {
        Term size = run.size();
        boolean open = size == null || scope.plan.isOpen(scope.view, size);
        CodeBlock bits = OPEN;
        if (size != null && !open) {
            CodeBlock computed = EncodeEmitter.bits(scope, size, run.unitBits());
            bits = size instanceof Term.Whole ? computed : told(held, computed);
        }
        if (run.text() != null) {
            return CodeBlock.of("$L.take(source, $L);\n", held.element(), bits);
        }
        // A size that consults the length may turn out to be other than the source was told.
        boolean tentative = size != null && scope.plan.readsLength(scope.view, size);
        return CodeBlock.of(
                "$L.$L(source.bytes($S, $L));\n", held.element(), tentative ? "take" : "set", held.name(), bits);
    }

    private static CodeBlock told(WriterField held, Object count) {
        return CodeBlock.of("$T.told($S, $L)", Fit.class, held.name(), count);
    }
}
