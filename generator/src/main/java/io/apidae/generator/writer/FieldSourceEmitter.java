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
                .filter(stored -> !stored.isAutomatic() && !WriterPlan.isInHeader(scope.view, stored.member()))
                .map(stored -> stored.ifPresent(stored.member().isArray() ? array(stored) : element(stored)))
                .toList();
    }

    private CodeBlock array(WriterField stored) {
        if (stored.member().storage() instanceof Storage.Zones) {
            return CodeBlock.of("this.$L.take(source, $L());\n", stored.variable(), scope.zones(stored));
        }
        Term count = stored.member().counts().get(0);
        String rows = stored.variable() + "Length";
        CodeBlock.Builder code = CodeBlock.builder();
        if (count instanceof Term.Rest rest
                && rest.bytes() != null
                && stored.member().element().fixed()
                && scope.plan.byteSizeField(scope.view, rest) == null) {
            CodeBlock fitting = CodeBlock.of(
                    "$L / $L",
                    EncodeEmitter.bits(scope, rest.bytes(), Byte.SIZE),
                    stored.member().element().minBits());
            code.addStatement(
                    "int $L = source.beginArray($S, $L)",
                    rows,
                    stored.name(),
                    scope.plan.readsLength(scope.view, rest) ? OPEN : told(stored, fitting));
        } else if (scope.plan.isOpen(scope.view, count)) {
            code.addStatement("int $L = source.beginArray($S, $L)", rows, stored.name(), OPEN);
        } else if (scope.plan.readsLength(scope.view, count)) {
            code.addStatement("int $L = source.beginArray($S, $L)", rows, stored.name(), told(stored, stored.count(0)));
        } else {
            code.addStatement("int $L = $T.row(source, $S, $L)", rows, Fit.class, stored.name(), stored.count(0));
        }
        code.addStatement("this.$L.expect($L)", stored.variable(), stored.times(rows));
        List<String> indices = stored.field().indices();
        for (int i = 0; i < indices.size(); i++) {
            if (i > 0) {
                code.addStatement("$T.row(source, $S, $L)", Fit.class, stored.name(), stored.count(i));
            }
            code.beginControlFlow(
                    "for (int $1L = 0; $1L < $2L; $1L++)", indices.get(i), i == 0 ? rows : stored.count(i));
        }
        code.add(WriterAccessors.flatIndex(stored.field())).add(element(stored));
        indices.forEach(index -> code.endControlFlow().addStatement("source.endArray()"));
        return code.build();
    }

    private CodeBlock element(WriterField stored) {
        Member member = stored.member();
        if (stored.field().nested() != null) {
            return CodeBlock.of(
                    "source.beginStruct($S);\n$L.take(source);\nsource.endStruct();\n",
                    stored.name(),
                    stored.element());
        } else if (member.storage() instanceof Storage.Time) {
            return CodeBlock.of(
                    "$L.set(source.time($S), $L);\n",
                    stored.element(),
                    stored.name(),
                    scope.terms.epochAndLeapSeconds(member));
        } else if (member.storage() instanceof Storage.Run run) {
            return run(stored, run);
        }
        String method = switch (WriterAccessors.rawKind(stored.field())) {
            case BOOLEAN -> "bool";
            case INT, LONG -> "integer";
            case UNSIGNED_LONG -> "unsigned64";
            case FLOAT -> "float32";
            case DOUBLE -> "float64";
        };
        CodeBlock.Builder value = CodeBlock.builder().add("source.$L($S", method, stored.name());
        if (method.equals("integer")) {
            Range range = stored.type().range();
            value.add(
                    ", $L, $L",
                    Java.literal(range.low().longValue()).code(),
                    Java.literal(range.high().longValue()).code());
        }
        return Setters.store(scope, stored, stored.encodeTyped(value.add(")").build()));
    }

    private CodeBlock run(WriterField stored, Storage.Run run) {
        Term size = run.size();
        boolean open = size == null || scope.plan.isOpen(scope.view, size);
        CodeBlock bits = OPEN;
        if (size != null && !open) {
            CodeBlock computed = EncodeEmitter.bits(scope, size, run.unitBits());
            bits = size instanceof Term.Whole ? computed : told(stored, computed);
        }
        if (run.text() != null) {
            return CodeBlock.of("$L.take(source, $L);\n", stored.element(), bits);
        }
        // A size that consults the length may turn out to be other than the source was told.
        boolean tentative = size != null && scope.plan.readsLength(scope.view, size);
        return CodeBlock.of(
                "$L.$L(source.bytes($S, $L));\n", stored.element(), tentative ? "take" : "set", stored.name(), bits);
    }

    private static CodeBlock told(WriterField stored, Object count) {
        return CodeBlock.of("$T.told($S, $L)", Fit.class, stored.name(), count);
    }
}
