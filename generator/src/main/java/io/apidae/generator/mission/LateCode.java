package io.apidae.generator.mission;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.plan.MissionPlan;
import io.apidae.generator.view.ViewClass;
import io.apidae.runtime.Packet;
import io.apidae.runtime.bits.Bits;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.NumberType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes what lets a mission be compiled without its packets, which it then loads by name. */
public final class LateCode {
    /** The resource, beside the classes, that holds the description of the columns. */
    public static final String COLUMNS = "columns";

    private LateCode() {}

    /** Returns the base class of the packets, with the methods that a dispatcher calls on some. */
    public static TypeSpec base(ClassName name) {
        CodeBlock none = CodeBlock.of("throw new $T()", IllegalStateException.class);
        return TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT)
                .superclass(Packet.class)
                .addMethod(MethodSpec.constructorBuilder().build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(boolean.class, "headerless")
                        .addStatement("super(headerless)")
                        .build())
                .addMethod(ViewClass.overBytes("isSelected")
                        .returns(boolean.class)
                        .addStatement(none)
                        .build())
                .addMethod(ViewClass.overBytes("declaredLength")
                        .returns(long.class)
                        .addStatement(none)
                        .build())
                .addMethod(ViewClass.overBytes("segmentHead")
                        .returns(long.class)
                        .addStatement(none)
                        .build())
                .addMethod(MethodSpec.methodBuilder("trailingBytes")
                        .returns(int.class)
                        .addStatement(none)
                        .build())
                .build();
    }

    /** Adds {@code decoder(number, className)} to a dispatcher. */
    static void addDecoders(MissionPlan mission, ClassName base, TypeSpec.Builder type) {
        type.addField(FieldSpec.builder(ArrayTypeName.of(base), "decoders", Modifier.PRIVATE, Modifier.FINAL)
                        .initializer(
                                "new $T[$L]", base, mission.layout().packets().size())
                        .build())
                .addMethod(MethodSpec.methodBuilder("decoder")
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(int.class, "number")
                        .addParameter(String.class, "name")
                        .returns(base)
                        .beginControlFlow("if (decoders[number] == null)")
                        .beginControlFlow("try")
                        .addStatement(
                                "decoders[number] = ($T) $T.forName(name).getConstructor($T.class).newInstance(mission)",
                                base,
                                Class.class,
                                mission.className())
                        .nextControlFlow("catch ($T e)", ReflectiveOperationException.class)
                        .addStatement("throw new $T(e)", IllegalStateException.class)
                        .endControlFlow()
                        .endControlFlow()
                        .addStatement("return decoders[number]")
                        .build());
    }

    /** Returns the statements that give the description. */
    public static CodeBlock description() {
        return CodeBlock.builder()
                .beginControlFlow("try (var in = getClass().getResourceAsStream($S))", COLUMNS)
                .addStatement(
                        "return $T.of(new $T(in.readAllBytes(), $T.UTF_8))",
                        List.class,
                        String.class,
                        StandardCharsets.class)
                .nextControlFlow("catch ($T e)", IOException.class)
                .addStatement("throw new $T(e)", UncheckedIOException.class)
                .endControlFlow()
                .build();
    }

    /** Returns tests, each followed by {@code &&}, that a packet must pass to meet a condition, and that need no decoder. */
    static CodeBlock screen(PacketLayout packet) {
        PacketLayout.Peek when = Objects.requireNonNull(packet.when());
        CodeBlock.Builder tests = CodeBlock.builder().add("length >= $L && ", when.bytesNeeded());
        addEqualities(when.term(), packet.body(), tests);
        return tests.build();
    }

    private static void addEqualities(Term term, StructLayout body, CodeBlock.Builder tests) {
        if (!(term instanceof Term.Binary binary)) {
            return;
        }
        if (binary.operator().equals("&&")) {
            addEqualities(binary.left(), body, tests);
            addEqualities(binary.right(), body, tests);
        } else if (binary.operator().equals("==")
                && binary.left() instanceof Term.Field field
                && field.latest() == null
                && binary.right() instanceof Term.Whole wanted) {
            StructLayout struct = body;
            long bit = 0;
            for (Term.Hop hop : field.path()) {
                Member member = struct.members().stream()
                        .filter(each -> each.name().equals(hop.name()))
                        .findFirst()
                        .orElseThrow();
                if (member.isArray()
                        || member.isOptional()
                        || !member.position().isFixed()) {
                    return;
                }
                bit += member.position().bits();
                if (member.storage() instanceof Storage.Nested nested) {
                    struct = nested.struct();
                } else if (member.storage() instanceof Storage.Scalar scalar && isPlain(field, member, scalar)) {
                    tests.add(
                            "$T.$L(bytes, offset, $L, $L) == $LL && ",
                            Bits.class,
                            scalar.order().equals(ByteOrder.LITTLE_ENDIAN)
                                            && scalar.type().bits() > Byte.SIZE
                                    ? "unsignedLe"
                                    : "unsigned",
                            bit,
                            scalar.type().bits(),
                            wanted.value());
                }
            }
        }
    }

    private static boolean isPlain(Term.Field field, Member member, Storage.Scalar scalar) {
        return scalar.packing().isPlain()
                && scalar.type().kind() == NumberType.Kind.UNSIGNED
                && (field.aspect() == Term.Aspect.RAW
                        || (field.aspect() == Term.Aspect.VALUE
                                && member.reading().conversion() == null
                                && member.reading().epoch() == null));
    }
}
