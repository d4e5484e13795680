package io.apidae.generator.view;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.runtime.time.TimeSum;
import io.apidae.schema.layout.Addend;
import io.apidae.schema.layout.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the statements that add up the parts of a computed time. */
final class TimeSumCode {
    private final TermCode terms;
    private final String sum;
    private final CodeBlock.Builder code = CodeBlock.builder();

    private TimeSumCode(TermCode terms, String sum) {
        this.terms = terms;
        this.sum = sum;
    }

    /** Returns statements that leave the seconds in the variable {@code sum}. */
    static CodeBlock of(List<Addend> addends, TermCode terms, String sum) {
        TimeSumCode writer = new TimeSumCode(terms, sum);
        writer.code.addStatement("$L.clear()", sum);
        addends.forEach(writer::add);
        return writer.code.build();
    }

    private void add(Addend addend) {
        Java guard = guard(addend);
        if (guard != null) {
            code.beginControlFlow("if ($L)", guard.code());
        }
        if (addend instanceof Addend.Choice choice) {
            code.beginControlFlow("if ($L)", terms.value(choice.condition()).code());
            choice.then().forEach(this::add);
            code.nextControlFlow("else");
            choice.otherwise().forEach(this::add);
            code.endControlFlow();
        } else {
            weighted((Addend.Weighted) addend);
        }
        if (guard != null) {
            code.nextControlFlow("else").addStatement("$L.invalidate()", sum).endControlFlow();
        }
    }

    private @Nullable Java guard(Addend addend) {
        if (addend instanceof Addend.Choice choice) {
            return terms.guard(choice.condition());
        } else if (addend instanceof Addend.Quotient quotient) {
            return Java.and(terms.guard(quotient.dividend()), terms.guard(quotient.divisor()));
        }
        return terms.guard(addend instanceof Addend.Time time ? time.time() : ((Addend.Count) addend).count());
    }

    private void weighted(Addend.Weighted addend) {
        String weight = terms.constants()
                .of(
                        ClassName.get(TimeSum.Weight.class),
                        "WEIGHT",
                        CodeBlock.of("new $T($S)", TimeSum.Weight.class, addend.weight()));
        if (addend instanceof Addend.Time time) {
            code.addStatement("$L.addTime($L, $L)", sum, terms.time(time.time()), weight);
        } else if (addend instanceof Addend.Quotient quotient) {
            Java dividend = terms.value(quotient.dividend());
            code.addStatement(
                    "$L.$L($L, $L, $L)",
                    sum,
                    dividend.kind() == Kind.UNSIGNED_LONG ? "addUnsignedQuotient" : "addQuotient",
                    dividend.code(),
                    terms.value(quotient.divisor()).code(),
                    weight);
        } else {
            Term count = ((Addend.Count) addend).count();
            Java value = terms.value(count);
            String method = switch (value.kind()) {
                case FLOAT, DOUBLE -> "addReal";
                case UNSIGNED_LONG -> "addUnsigned";
                case BOOLEAN, INT, LONG -> "add";
            };
            code.addStatement("$L.$L($L, $L)", sum, method, value.code(), weight);
        }
    }
}
