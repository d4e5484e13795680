package io.apidae.generator.view;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Constants;
import io.apidae.generator.code.Literals;
import io.apidae.generator.plan.JavaNames;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.TypeNames;
import io.apidae.generator.plan.ViewPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes a method that goes through each field of a view, in pieces that the JIT and the class file can take. */
final class WalkCode {
    private static final int FIELDS_PER_METHOD = 24;

    /** Past this, the calls and names move to classes of their own, to spare the view's constant pool. */
    private static final int FIELDS_PER_CLASS = 1000;

    /** What is done with one field, which is so far into the view, and whose accessors are called on the receiver. */
    interface Step {
        CodeBlock of(MemberPlan field, int place, String receiver, Constants constants);
    }

    private final ViewPlan view;
    private final List<MemberPlan> fields;
    private final String name;
    private final ParameterSpec target;
    private final Step step;

    /** The method takes the target, and whether values are raw. */
    WalkCode(ViewPlan view, String name, ParameterSpec target, Step step) {
        this.view = view;
        this.fields = List.copyOf(view.members());
        this.name = name;
        this.target = target;
        this.step = step;
    }

    /** Adds the method, and returns the further classes that a very wide view needs. */
    List<TypeSpec> addTo(TypeSpec.Builder type, Constants constants, TypeNames typeNames) {
        MethodSpec.Builder walk =
                signature(name, false).addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
        List<Integer> places = IntStream.range(0, fields.size()).boxed().toList();
        List<TypeSpec> helpers = new ArrayList<>();
        if (fields.size() <= FIELDS_PER_CLASS) {
            walk.addCode(calls(places, type, constants, false));
        } else {
            for (List<Integer> batch : Literals.batches(places, FIELDS_PER_CLASS)) {
                ClassName className =
                        typeNames.take(JavaNames.prefixed(view.className().simpleName(), name) + (helpers.size() + 1));
                TypeSpec.Builder helper = TypeSpec.classBuilder(className).addModifiers(Modifier.FINAL);
                Constants own = new Constants();
                CodeBlock calls = calls(batch, helper, own, true);
                helpers.add(
                        helper.addMethod(signature(name, true).addCode(calls).build())
                                .addFields(own.fields())
                                .build());
                walk.addStatement("$T.$L(this, $N, raw)", className, name, target);
            }
        }
        type.addMethod(walk.build());
        return helpers;
    }

    private CodeBlock calls(List<Integer> places, TypeSpec.Builder type, Constants constants, boolean outside) {
        List<CodeBlock> statements = places.stream()
                .map(place -> step.of(fields.get(place), place, outside ? "view." : "", constants))
                .toList();
        if (statements.size() <= FIELDS_PER_METHOD) {
            return CodeBlock.join(statements, "");
        }
        CodeBlock.Builder calls = CodeBlock.builder();
        int number = 1;
        for (List<CodeBlock> batch : Literals.batches(statements, FIELDS_PER_METHOD)) {
            String part = name + number++;
            type.addMethod(signature(part, outside)
                    .addModifiers(Modifier.PRIVATE)
                    .addCode(CodeBlock.join(batch, ""))
                    .build());
            calls.addStatement("$L($L$N, raw)", part, outside ? "view, " : "", target);
        }
        return calls.build();
    }

    private MethodSpec.Builder signature(String method, boolean outside) {
        MethodSpec.Builder builder = MethodSpec.methodBuilder(method);
        if (outside) {
            builder.addModifiers(Modifier.STATIC).addParameter(view.className(), "view");
        }
        return builder.addParameter(target).addParameter(boolean.class, "raw");
    }
}
