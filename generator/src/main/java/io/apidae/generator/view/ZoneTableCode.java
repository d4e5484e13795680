package io.apidae.generator.view;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.runtime.support.ZoneTable;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the choice among the tables of a field that is packed in zones, for its decoder and its writer alike. */
final class ZoneTableCode {
    private ZoneTableCode() {}

    /** Adds what holds each table that expressions give. */
    static void addHolders(Storage.Zones zones, MemberPlan field, TypeSpec.Builder type) {
        for (int i = 0; i < zones.repeated().size(); i++) {
            int count = zones.repeated().get(i).size() / 2;
            if (count > 0) {
                type.addField(FieldSpec.builder(ZoneTable.class, holder(field, i), Modifier.PRIVATE, Modifier.FINAL)
                        .initializer(
                                "new $T($L, $L)",
                                ZoneTable.class,
                                count,
                                zones.type().bits())
                        .build());
            }
        }
    }

    /** Returns the table that applies, or null. */
    static CodeBlock choice(Storage.Zones zones, MemberPlan field, TermCode terms) {
        Java choice = Java.of(Kind.INT, "null");
        for (int i = zones.conditions().size() - 1; i >= 0; i--) {
            Java table = Java.of(Kind.INT, "$L", table(zones, i, field, terms));
            Term condition = zones.conditions().get(i);
            choice = condition.equals(new Term.Flag(true))
                    ? table
                    : terms.condition(condition).choose(table, choice, Kind.INT);
        }
        return choice.code();
    }

    private static CodeBlock table(Storage.Zones zones, int number, MemberPlan field, TermCode terms) {
        List<Term> given = zones.repeated().get(number);
        if (given.isEmpty()) {
            String numbers = zones.codec().tables().get(number).zones().stream()
                    .map(zone -> zone.samples() + ", " + zone.bits())
                    .collect(Collectors.joining(", "));
            return CodeBlock.of(
                    terms.constants().of(ArrayTypeName.of(int.class), "ZONES", CodeBlock.of("{$L}", numbers)));
        }
        CodeBlock.Builder code = CodeBlock.builder().add(holder(field, number));
        for (int i = 0; i < given.size(); i += 2) {
            code.add(
                    "\n.zone($L, $L, $L)",
                    i / 2,
                    terms.orMinusOne(given.get(i)).code(),
                    terms.orMinusOne(given.get(i + 1)).code());
        }
        return code.add(".zones()").build();
    }

    private static String holder(MemberPlan field, int table) {
        return field.holder() + "OfTable" + table;
    }
}
