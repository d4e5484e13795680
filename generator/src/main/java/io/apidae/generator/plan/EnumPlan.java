package io.apidae.generator.plan;

import com.palantir.javapoet.ClassName;
import io.apidae.schema.model.EnumDef;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The class of one enum.
 *
 * @param constants each label's constant; none if there are too many for a Java enum, and labels are strings instead
 */
public record EnumPlan(EnumDef definition, ClassName className, Map<String, String> constants) {
    public static final String UNRECOGNIZED = "UNRECOGNIZED";

    /** More would put an enum's initializer or its switch past the JIT's limit of 8,000 bytes. */
    private static final int MAX_ENTRIES = 350;

    static EnumPlan of(EnumDef definition, ClassName className) {
        Map<String, String> constants = new LinkedHashMap<>();
        NamePool pool = new NamePool(UNRECOGNIZED);
        if (definition.entries().size() <= MAX_ENTRIES) {
            definition.labels().forEach(label -> constants.put(label, pool.take(JavaNames.constant(label))));
        }
        return new EnumPlan(definition, className, constants);
    }

    public boolean isJavaEnum() {
        return definition.entries().size() <= MAX_ENTRIES;
    }

    /** Returns what an accessor of this enum returns. */
    public ClassName valueType() {
        return isJavaEnum() ? className : ClassName.get(String.class);
    }
}
