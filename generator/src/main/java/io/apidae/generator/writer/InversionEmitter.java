package io.apidae.generator.writer;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import io.apidae.generator.code.Docs;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.view.WriterAccessors;
import io.apidae.runtime.time.UtcTime;
import io.apidae.runtime.writing.Inversion;
import io.apidae.schema.model.NumberType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the setters that take engineering values. Each has the runtime's {@link Inversion} try raw values in the field. */
final class InversionEmitter {
    private final WriterScope scope;

    InversionEmitter(WriterScope scope) {
        this.scope = scope;
    }

    void addSetters() {
        for (WriterField field : scope.storedFields()) {
            if (scope.plan.isInverted(field.field())) {
                addSearch(field);
                addSetter(field);
                if (field.member().isArray() && !field.field().isTime()) {
                    addCopy(field);
                }
            }
        }
    }

    /** Returns the steps, after those that forget every value which waits to be solved. */
    List<CodeBlock> forgettingBefore(List<CodeBlock> steps) {
        return before(steps, field -> ifDeferred(scope, field, "forgetFrom(0)"));
    }

    List<CodeBlock> solvingBefore(List<CodeBlock> steps) {
        return before(steps, field -> field.ifPresent(ifDeferred(scope, field, "solveDeferred()")));
    }

    static CodeBlock forgetElement(WriterScope scope, WriterField field) {
        return ifDeferred(scope, field, "forget(" + index(field) + ")");
    }

    static CodeBlock ifDeferred(WriterScope scope, WriterField field, String call) {
        return scope.plan.isDeferred(field.field())
                ? CodeBlock.builder()
                        .beginControlFlow("if (this.$L != null)", search(scope, field))
                        .addStatement("this.$L.$L", search(scope, field), call)
                        .endControlFlow()
                        .build()
                : CodeBlock.of("");
    }

    private List<CodeBlock> before(List<CodeBlock> steps, Function<WriterField, CodeBlock> step) {
        return Stream.concat(
                        scope.storedFields().stream()
                                .filter(field -> scope.plan.isDeferred(field.field()))
                                .map(step),
                        steps.stream())
                .toList();
    }

    /** The search is made at its first use, since most programs set few fields this way. */
    private void addSearch(WriterField field) {
        String search = search(scope, field);
        NumberType type = field.type();
        Kind kind = WriterAccessors.rawKind(field.field());
        CodeBlock raw = type.isReal()
                ? CodeBlock.of("$L$T.real(raw)", kind == Kind.FLOAT ? "(float) " : "", Inversion.class)
                : CodeBlock.of("raw");
        long most = type.isReal()
                ? Double.doubleToLongBits(largest(type))
                : type.isUnsigned64() ? Long.MAX_VALUE : type.range().high().longValue();
        long least = type.isReal() ? -most : type.range().low().longValue();
        scope.type
                .addField(Inversion.class, search, Modifier.PRIVATE)
                .addMethod(MethodSpec.methodBuilder(search)
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(String.class, "name")
                        .returns(Inversion.class)
                        .beginControlFlow("if (this.$L == null)", search)
                        .addCode(
                                "this.$L = new $T(name, $L, $L, $L, (raw, index) -> {\n$>",
                                search,
                                Inversion.class,
                                Java.literal(least).code(),
                                Java.literal(most).code(),
                                type.isReal())
                        .addCode(field.store("this.", field.encode(raw)))
                        .addStatement(
                                "return this.$L.miss($L($L)$L)",
                                search,
                                field.field().name(),
                                subscripts(field),
                                field.field().isTime() ? ", raw" : "")
                        .addCode("$<});\n")
                        .endControlFlow()
                        .addStatement("return this.$L", search)
                        .build());
    }

    private static double largest(NumberType type) {
        if (type.kind() == NumberType.Kind.MIL_1750A) {
            return Math.scalb(1 - 0x1p-23, Byte.MAX_VALUE);
        }
        return type.bits() == Double.SIZE ? Double.MAX_VALUE : type.bits() == Float.SIZE ? Float.MAX_VALUE : 65_504;
    }

    /** Returns the subscripts of the element whose position in storage is {@code index}. */
    private static String subscripts(WriterField field) {
        Deque<String> subscripts = new ArrayDeque<>();
        String rest = "index";
        for (int dimension = field.member().counts().size() - 1; dimension >= 0; dimension--) {
            subscripts.addFirst(dimension == 0 ? rest : rest + " % " + field.count(dimension));
            rest += " / " + field.count(dimension);
        }
        return String.join(", ", subscripts);
    }

    private void addSetter(WriterField field) {
        MethodSpec.Builder method = Setters.indexed(setter(field, scope.terms.doc(field.field())), field)
                .addParameter(field.field().isTime() ? UtcTime.class : double.class, "value");
        scope.type.addMethod(method.addCode(Setters.locate(field))
                .addCode(set(field))
                .addStatement("return this")
                .build());
    }

    private void addCopy(WriterField field) {
        scope.type.addMethod(setter(field, Docs.line("Sets every element of " + field.name()))
                .addParameter(double[].class, "values")
                .addStatement("this.$L.resize(values.length)", field.variable())
                .addCode(ifDeferred(scope, field, "forgetFrom(0)"))
                .beginControlFlow("for (int index = 0; index < values.length; index++)")
                .addStatement("double value = values[index]")
                .addCode(set(field))
                .endControlFlow()
                .addStatement("return this")
                .build());
    }

    private CodeBlock set(WriterField field) {
        String search = search(scope, field);
        CodeBlock.Builder code = CodeBlock.builder()
                .addStatement("long bits = $L", field.stored("this.").code());
        if (scope.plan.isDeferred(field.field())) {
            // Storing the bits again lengthens an array.
            return code.addStatement("$L($S).keep($L, value)", search, field.name(), index(field))
                    .add(Setters.store(scope, field, CodeBlock.of("bits")))
                    .build();
        }
        code.beginControlFlow("if (!$L($S).solve($L, value))", search, field.name(), index(field))
                .add(field.store("this.", CodeBlock.of("bits")))
                .addStatement("throw this.$L.refusal()", search)
                .endControlFlow();
        return (scope.plan.isFilled(field.field()) ? code.addStatement("this.$L = true", field.given()) : code).build();
    }

    private MethodSpec.Builder setter(WriterField field, CodeBlock doc) {
        return MethodSpec.methodBuilder(field.field().name())
                .addJavadoc(doc)
                .addModifiers(Modifier.PUBLIC)
                .returns(scope.className);
    }

    private static String index(WriterField field) {
        return field.member().isArray() ? "index" : "0";
    }

    private static String search(WriterScope scope, WriterField field) {
        return scope.helper(field.variable() + "Search");
    }
}
