package io.apidae.generator.writer;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Constants;
import io.apidae.generator.plan.NamePool;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.generator.view.WriterAccessors;
import io.apidae.schema.layout.Storage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** One writer class while it is put together: what the makers of its parts share. */
final class WriterScope {
    /** A statement's text is longer than its bytecode, so this keeps a method within the JIT's 8,000 bytes. */
    private static final int CHARACTERS_PER_METHOD = 7000;

    final WriterPlan plan;
    final ViewPlan view;
    final ClassName className;
    final TypeSpec.Builder type;
    final Constants constants = new Constants();
    final WriterAccessors terms;

    private final NamePool names = new NamePool("");
    private final Map<String, String> helpers = new HashMap<>();

    WriterScope(WriterPlan plan, ViewPlan view) {
        this.plan = plan;
        this.view = view;
        this.className = plan.className(view);
        this.type = TypeSpec.classBuilder(className).addModifiers(Modifier.FINAL);
        this.terms = new WriterAccessors(plan.mission(), view, constants, type);
        for (WriterField stored : fields()) {
            names.take(stored.field().name());
            names.take(stored.variable());
        }
    }

    List<WriterField> fields() {
        return view.members().stream().map(plan::stored).toList();
    }

    List<WriterField> storedFields() {
        return fields().stream().filter(stored -> !stored.isDerived()).toList();
    }

    /** Returns a name for a private method or variable that no field has. */
    String helper(String wanted) {
        return helpers.computeIfAbsent(wanted, names::take);
    }

    /** Returns the method that picks the table of a field packed in zones. */
    String zones(WriterField stored) {
        return helper(stored.variable() + "Zones");
    }

    /** Returns the constant that holds all the tables of a field packed in zones. */
    String tables(Storage.Zones zones) {
        String tables = zones.codec().tables().stream()
                .map(table -> table.zones().stream()
                        .map(zone -> zone.samples() + ", " + zone.bits())
                        .collect(Collectors.joining(", ", "{", "}")))
                .collect(Collectors.joining(", "));
        return constants.of(TypeName.get(int[][].class), "ZONES", CodeBlock.of("{$L}", tables));
    }

    /** Adds a method of the base class, or in a struct's writer its like. */
    void addStage(String name, Class<?> parameterType, String parameter, List<CodeBlock> steps) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name).addParameter(parameterType, parameter);
        if (view.packet() != null) {
            method.addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
        }
        ParameterSpec passed = ParameterSpec.builder(parameterType, parameter).build();
        type.addMethod(method.addCode(inBatches(name, List.of(passed), steps)).build());
    }

    /** Returns the statements, or if there are too many for one method, calls of methods that share them. */
    CodeBlock inBatches(String stem, List<ParameterSpec> parameters, List<CodeBlock> steps) {
        List<List<CodeBlock>> batches = new ArrayList<>();
        int size = 0;
        for (CodeBlock step : steps) {
            int length = step.toString().length();
            if (batches.isEmpty() || size + length > CHARACTERS_PER_METHOD) {
                batches.add(new ArrayList<>());
                size = 0;
            }
            batches.get(batches.size() - 1).add(step);
            size += length;
        }
        if (batches.size() <= 1) {
            return CodeBlock.join(steps, "");
        }
        CodeBlock.Builder calls = CodeBlock.builder();
        for (int i = 0; i < batches.size(); i++) {
            String name = helper(stem + (i + 1));
            type.addMethod(MethodSpec.methodBuilder(name)
                    .addModifiers(Modifier.PRIVATE)
                    .addParameters(parameters)
                    .addCode(CodeBlock.join(batches.get(i), ""))
                    .build());
            calls.addStatement(
                    "$L($L)", name, parameters.stream().map(ParameterSpec::name).collect(Collectors.joining(", ")));
        }
        return calls.build();
    }
}
