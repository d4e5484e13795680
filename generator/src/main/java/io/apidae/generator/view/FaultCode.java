package io.apidae.generator.view;

import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.runtime.Status;
import io.apidae.runtime.support.Checks;
import io.apidae.schema.layout.Term;
import java.util.List;

/**
 * Writes the statements that note a fault. Within a struct or an array they also say where it lies, but only once the
 * fault has been found.
 */
final class FaultCode {
    /** For a packet's own fields, whose names say enough. */
    static final FaultCode UNPLACED = new FaultCode(CodeBlock.of("fault"));

    private final CodeBlock fault;

    private FaultCode(CodeBlock fault) {
        this.fault = fault;
    }

    /** Takes the field's name, which is empty for a step that has none, and any subscripts of its element. */
    static FaultCode at(FieldAddress address, String field, List<String> subscripts) {
        if (address.view().packet() != null && subscripts.isEmpty()) {
            return UNPLACED;
        }
        CodeBlock.Builder fault = CodeBlock.builder().add("fault.at(this, $S, $L)", field, address.byteIndex());
        subscripts.forEach(subscript -> fault.add(".element($L)", subscript));
        return new FaultCode(fault.build());
    }

    static CodeBlock rejection(Status status, String reason) {
        return CodeBlock.of("reject($T.$L, $S)", Status.class, status.name(), reason);
    }

    /** Returns a statement that ends the check. */
    CodeBlock refuse(CodeBlock condition, CodeBlock report) {
        return ifSo(condition, CodeBlock.of("return $L.$L", fault, report));
    }

    /** Returns a statement that lets the check go on, so that a checksum may yet name the cause. */
    CodeBlock note(CodeBlock condition, CodeBlock report) {
        return ifSo(condition, CodeBlock.of("$L.$L", fault, report));
    }

    /** Returns a call of one of the methods that compare two numbers. */
    CodeBlock expect(String method, String subject, Java found, Java wanted) {
        CodeBlock report = CodeBlock.of("$L($S, $L, $L)", method, subject, found.code(), wanted.code());
        return this == UNPLACED
                ? CodeBlock.of("fault.$L;\n", report)
                : note(found.infix("!=", wanted, Kind.BOOLEAN).code(), report);
    }

    /** Refuses a packet whose {@code room} is less than so many bits. */
    CodeBlock needs(String bits, String subject) {
        return refuse(CodeBlock.of("room < $L", bits), CodeBlock.of("tooShort($S, $L - room)", subject, bits));
    }

    /** Declares a {@code long} that holds a count or size, having refused one that is missing or absurd. */
    CodeBlock count(String variable, Term term, String subject, boolean stored, TermCode terms) {
        CodeBlock.Builder code = CodeBlock.builder();
        Java guard = terms.guard(term);
        if (guard != null) {
            code.add(refuse(
                    guard.prefix("!").code(),
                    rejection(
                            Status.BAD_LENGTH,
                            "the count or size of '" + subject + "' cannot be computed from this packet")));
        }
        code.addStatement("long $L = $L", variable, terms.value(term).code());
        return code.add(absurd(variable, subject, stored)).build();
    }

    CodeBlock absurd(String variable, String subject, boolean stored) {
        return refuse(
                CodeBlock.of("$T.$L($L)", Checks.class, stored ? "isAbsurd" : "isRunaway", variable),
                CodeBlock.of("badCount($S, $L)", subject, variable));
    }

    private static CodeBlock ifSo(CodeBlock condition, CodeBlock statement) {
        return CodeBlock.builder()
                .beginControlFlow("if ($L)", condition)
                .addStatement(statement)
                .endControlFlow()
                .build();
    }
}
