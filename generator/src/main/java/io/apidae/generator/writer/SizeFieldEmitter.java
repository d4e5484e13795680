package io.apidae.generator.writer;

import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.writing.Fit;
import io.apidae.runtime.writing.RiceSlot;
import io.apidae.runtime.writing.ZoneSlot;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes the statements that fill in the fields which hold a count or size. One that the program set stands, unless it
 * is the size of a coded field, which only the writer can know.
 */
final class SizeFieldEmitter {
    private final WriterScope scope;
    private final List<WriterField> codedSoFar = new ArrayList<>();

    SizeFieldEmitter(WriterScope scope) {
        this.scope = scope;
    }

    /** Coded fields come last, since their counts may rest on the others. */
    List<CodeBlock> steps() {
        List<CodeBlock> plain = new ArrayList<>();
        List<CodeBlock> nested = new ArrayList<>();
        List<CodeBlock> coded = new ArrayList<>();
        for (WriterField stored : scope.storedFields()) {
            SizeField size = scope.plan.sizeField(scope.view, stored.member());
            if (size != null && stored.member().storage() instanceof Storage.Rice rice) {
                coded.add(rice(stored, rice, size));
            } else if (size != null && stored.member().storage() instanceof Storage.Zones zones) {
                coded.add(zones(stored, zones, size));
            } else if (size != null) {
                plain.add(plain(stored, size));
            }
            ViewPlan struct = stored.field().nested();
            if (struct != null && scope.plan.settles(struct)) {
                nested.add(stored.ifPresent(struct(stored)));
            }
        }
        return Stream.of(plain, nested, coded).flatMap(List::stream).toList();
    }

    private static CodeBlock struct(WriterField stored) {
        CodeBlock call = CodeBlock.of("$L.settle(out);\n", stored.element());
        if (!stored.member().isArray()) {
            return call;
        }
        return CodeBlock.builder()
                .beginControlFlow(
                        "for (int index = 0; index < $T.max(this.$L.length(), $T.count($L)); index++)",
                        Math.class,
                        stored.variable(),
                        Fit.class,
                        stored.times(stored.count(0)))
                .add(call)
                .endControlFlow()
                .build();
    }

    private static CodeBlock plain(WriterField stored, SizeField size) {
        String given = stored.member().isArray() ? stored.rowsGiven() : "this." + stored.variable() + ".size()";
        if (!stored.member().isArray() && ((Storage.Run) stored.member().storage()).unitBits() == 1) {
            given = "8L * " + given;
        }
        // Even an empty text needs room for its prefix or terminator.
        String test = stored.field().isText()
                        && !stored.member().isArray()
                        && stored.member().condition() == null
                ? "!" + size.given()
                : "!" + size.given() + " && this." + stored.variable() + ".isGiven()";
        return when(test, tentatively(stored, size, size.set(given)));
    }

    private CodeBlock rice(WriterField stored, Storage.Rice rice, SizeField size) {
        CodeBlock.Builder code = CodeBlock.builder()
                .addStatement("int samples = this.$L.samples($L)", stored.variable(), stored.count(0))
                .addStatement("long size = this.$L.size(samples)", stored.variable());
        for (WriterField earlier : codedSoFar) {
            if (rice.size().equals(Terms.sizeOf(earlier.member().storage()))) {
                code.add(earlier.ifPresent(CodeBlock.of(
                        "size = $T.max(size, $L);\n",
                        Math.class,
                        scope.terms.size(rice.size()).code())));
            }
        }
        codedSoFar.add(stored);
        code.add(size.set("size"));
        if (!(stored.member().counts().get(0) instanceof Term.Whole)) {
            // Some sizes may stand for another count, as where one marks a field that has no samples.
            code.beginControlFlow(
                            "for (int fill = 1; $L != samples && fill <= $T.MOST_FILL; fill++)",
                            stored.count(0),
                            RiceSlot.class)
                    .add(size.set("size + fill"))
                    .endControlFlow();
        }
        CodeBlock body = tentatively(stored, size, code.build());
        return stored.member().condition() == null
                ? CodeBlock.builder()
                        .beginControlFlow("")
                        .add(body)
                        .endControlFlow()
                        .build()
                : when(
                        "this." + stored.variable() + ".isGiven() || "
                                + stored.field().has() + "()",
                        body);
    }

    /** The size may pick the table, so each table that has as many samples as were given is tried. */
    private CodeBlock zones(WriterField stored, Storage.Zones zones, SizeField size) {
        String slot = "this." + stored.variable();
        String table = scope.zones(stored) + "()";
        CodeBlock search = CodeBlock.builder()
                .beginControlFlow("for (int[] zones : $L)", scope.tables(zones))
                .beginControlFlow("if ($T.count(zones) == $L.length())", ZoneSlot.class, slot)
                .add(size.set(slot + ".size(zones)"))
                .add(when("java.util.Arrays.equals(" + table + ", zones)", CodeBlock.of("break;\n")))
                .endControlFlow()
                .endControlFlow()
                .build();
        return CodeBlock.builder()
                .add(when("!" + size.given() + " && " + slot + ".isGiven()", tentatively(stored, size, search)))
                .add(stored.ifPresent(when(table + " != null", size.set(slot + ".size(" + table + ")"))))
                .build();
    }

    /** A field's presence may depend on its size, so the size is set first, and put back if the field is absent. */
    private static CodeBlock tentatively(WriterField stored, SizeField size, CodeBlock setting) {
        if (stored.member().condition() == null) {
            return setting;
        }
        FieldReference target = size.target();
        return CodeBlock.builder()
                .addStatement(
                        "long before = $L",
                        target.stored().stored(target.owner()).code())
                .add(setting)
                .add(when(
                        "!" + stored.field().has() + "()",
                        target.stored().store(target.owner(), CodeBlock.of("before"))))
                .build();
    }

    private static CodeBlock when(String test, CodeBlock body) {
        return CodeBlock.builder()
                .beginControlFlow("if ($L)", test)
                .add(body)
                .endControlFlow()
                .build();
    }
}
