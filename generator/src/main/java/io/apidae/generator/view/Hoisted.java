package io.apidae.generator.view;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import io.apidae.generator.code.Java;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** The remembered packets that a loop reads, each looked up once ahead of it. */
final class Hoisted {
    private final Map<String, ParameterSpec> variables = new LinkedHashMap<>();
    private final CodeBlock.Builder declarations = CodeBlock.builder();

    /** Returns the variable that holds a packet, or null where the guard fails. */
    String of(ClassName type, Java guard, CodeBlock packet) {
        CodeBlock value = CodeBlock.of("$L ? $L : null", guard.code(), packet);
        return variables
                .computeIfAbsent(value.toString(), text -> {
                    String name = "remembered" + variables.size();
                    declarations.addStatement("var $L = $L", name, value);
                    return ParameterSpec.builder(type, name).build();
                })
                .name();
    }

    Collection<ParameterSpec> variables() {
        return variables.values();
    }

    CodeBlock declarations() {
        return declarations.build();
    }
}
