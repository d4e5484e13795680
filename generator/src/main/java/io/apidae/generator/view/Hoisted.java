package io.apidae.generator.view;

import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Java;
import java.util.HashMap;
import java.util.Map;

/** The remembered packets that a loop reads, each looked up once ahead of it. */
final class Hoisted {
    private final Map<String, String> variables = new HashMap<>();
    private final CodeBlock.Builder declarations = CodeBlock.builder();

    /** Returns the variable that holds a packet, or null where the guard fails. */
    String of(Java guard, CodeBlock packet) {
        CodeBlock value = CodeBlock.of("$L ? $L : null", guard.code(), packet);
        return variables.computeIfAbsent(value.toString(), text -> {
            String name = "remembered" + variables.size();
            declarations.addStatement("var $L = $L", name, value);
            return name;
        });
    }

    CodeBlock declarations() {
        return declarations.build();
    }
}
