package io.apidae.generator.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** The static constants of one class, each made once however often it is used. */
public final class Constants {
    private final Map<String, FieldSpec> byInitializer = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    public Constants() {}

    /** Returns the name of a constant with this value. */
    public String of(TypeName type, String stem, CodeBlock initializer) {
        return byInitializer
                .computeIfAbsent(
                        initializer.toString(),
                        key -> FieldSpec.builder(
                                        type,
                                        stem + "_" + counts.merge(stem, 1, Integer::sum),
                                        Modifier.PRIVATE,
                                        Modifier.STATIC,
                                        Modifier.FINAL)
                                .initializer(initializer)
                                .build())
                .name();
    }

    public Collection<FieldSpec> fields() {
        return byInitializer.values();
    }
}
