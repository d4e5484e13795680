package io.apidae.generator.view;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Docs;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.JavaNames;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.support.Checks;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.Notes;
import io.apidae.schema.reference.MemberText;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** What the accessors of every kind of field share: signatures, Javadoc, presence, counts and bulk copies. */
final class Accessors {
    private static final int LONGEST_CONVERSION = 200;

    final ViewPlan view;
    final MemberPlan field;
    final Member member;
    final FieldAddress address;
    final TermCode terms;
    final TypeSpec.Builder type;
    private List<Modifier> visibility = List.of(Modifier.PUBLIC);

    Accessors(ViewPlan view, MemberPlan field, TermCode terms, TypeSpec.Builder type) {
        this.view = view;
        this.field = field;
        this.member = field.member();
        this.address = FieldAddress.of(view, member);
        this.terms = terms;
        this.type = type;
    }

    /** Keeps the methods that it starts within the package. */
    Accessors withoutPublic() {
        visibility = List.of();
        return this;
    }

    void addAll() {
        if (member.isOptional()) {
            addPresence();
        }
        for (int dimension = 0; dimension < member.counts().size(); dimension++) {
            addCount(dimension);
        }
        if (Kind.isPrimitive(member.rawType())) {
            new NumberAccessors(this).add();
        } else {
            new CompositeAccessors(this).add();
        }
    }

    /** Starts an accessor that only calls others, which check its arguments. */
    MethodSpec.Builder method(String name, TypeName returns, CodeBlock doc) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addJavadoc(doc)
                .addModifiers(visibility)
                .returns(returns);
        field.indices().forEach(index -> method.addParameter(int.class, index));
        return method;
    }

    /** Starts an accessor that reads the packet; in it, {@code index} is the element's position in storage. */
    MethodSpec.Builder reader(String name, TypeName returns, CodeBlock doc) {
        MethodSpec.Builder method = method(name, returns, doc);
        if (member.isOptional()) {
            method.addStatement("$T.present($L(), $S)", Checks.class, field.has(), member.name());
        }
        List<String> indices = field.indices();
        for (int i = 0; i < indices.size(); i++) {
            method.addStatement("$T.checkIndex($L, $L())", Objects.class, indices.get(i), field.count(i));
        }
        return method.addCode(flatIndex(field));
    }

    /** Declares {@code index} where several subscripts stand for it. */
    static CodeBlock flatIndex(MemberPlan field) {
        List<String> indices = field.indices();
        if (indices.size() < 2) {
            return CodeBlock.of("");
        }
        String flat = indices.get(0);
        for (int i = 1; i < indices.size(); i++) {
            flat = (i == 1 ? flat : "(" + flat + ")") + " * " + field.count(i) + "() + " + indices.get(i);
        }
        return CodeBlock.of("int index = $L;\n", flat);
    }

    /** Returns a loop over every element, or just the body for a single value. */
    static CodeBlock forEach(MemberPlan field, CodeBlock body) {
        CodeBlock.Builder code = CodeBlock.builder();
        List<String> indices = field.indices();
        for (int i = 0; i < indices.size(); i++) {
            code.beginControlFlow("for (int $1L = 0; $1L < $2L(); $1L++)", indices.get(i), field.count(i));
        }
        code.add(body);
        indices.forEach(index -> code.endControlFlow());
        return code.build();
    }

    CodeBlock mainDoc() {
        Item.Valued definition = member.definition();
        Notes notes = definition.notes();
        String unit = definition.calibration().unit();
        return Docs.line(
                Docs.meaning(member.name(), notes.doc()),
                unit.isEmpty() ? "" : "in " + unit,
                where(),
                shortened(MemberText.conversion(member)),
                MemberText.limits(member),
                notes.source());
    }

    private static String shortened(String conversion) {
        return conversion.isEmpty()
                ? ""
                : "= "
                        + (conversion.length() > LONGEST_CONVERSION
                                ? conversion.substring(0, LONGEST_CONVERSION) + " and so on"
                                : conversion);
    }

    private static String order(ByteOrder order, long bits) {
        return bits <= Byte.SIZE ? "" : order.equals(ByteOrder.LITTLE_ENDIAN) ? "little-endian " : "big-endian ";
    }

    private String where() {
        Storage.Scalar word = view.layout().word();
        if (member.definition() instanceof Item.Part part && word != null) {
            return (part.bits().isSingle() ? "bit " : "bits ") + part.bits() + " of a "
                    + order(word.order(), word.type().bits()) + word.type();
        }
        if (member.storage() instanceof Storage.Computed) {
            return "derived";
        }
        Position position = member.position();
        String kind = member.storage() instanceof Storage.Numeric numeric ? numeric.type() + " " : "";
        if (member.storage() instanceof Storage.Scalar scalar) {
            kind = scalar.packing().isPlain()
                    ? order(scalar.order(), scalar.type().bits()) + kind
                    : MemberText.type(member) + ", ";
        } else if (member.storage() instanceof Storage.Time time) {
            kind = order(time.order(), member.element().minBits());
        }
        String place = "byte " + position.bits() / 8 + (position.bits() % 8 == 0 ? "" : " bit " + position.bits() % 8);
        return kind + "at " + (position.isFixed() ? place : "a position that varies");
    }

    /** Returns a line about one of the lesser accessors; the field's name goes in place of the {@code %}. */
    CodeBlock doc(String text) {
        return Docs.line(text.replace("%", member.name()));
    }

    void addHolder(TypeName holder, CodeBlock initializer) {
        type.addField(FieldSpec.builder(holder, field.holder(), Modifier.PRIVATE, Modifier.FINAL)
                .initializer(initializer)
                .build());
    }

    void addCopy(String accessor, Kind kind) {
        if (member.isArray()) {
            type.addMethod(MethodSpec.methodBuilder(JavaNames.prefixed("copy", accessor))
                    .addJavadoc("Copies every element of {@link #$L}, and returns how many there are.\n", accessor)
                    .addModifiers(Modifier.PUBLIC)
                    .addParameter(ArrayTypeName.of(kind.typeName()), "destination")
                    .addParameter(int.class, "destinationOffset")
                    .returns(int.class)
                    .addStatement("int at = destinationOffset")
                    .addCode(forEach(field, CodeBlock.of("destination[at++] = $L;\n", field.call(accessor))))
                    .addStatement("return at - destinationOffset")
                    .build());
        }
    }

    private void addPresence() {
        Java present = null;
        if (member.condition() != null) {
            type.addField(boolean.class, field.present(), Modifier.PRIVATE);
            present = Java.of(Kind.BOOLEAN, field.present());
        }
        if (member.storage() instanceof Storage.Computed computed && member.isComputedWhole()) {
            present = Java.and(present, DerivedArrayCode.add(this, computed));
        } else if (member.storage() instanceof Storage.Computed computed
                && computed.value().type() != Term.Type.REAL) {
            present = Java.and(present, terms.guard(computed.value()));
        }
        type.addMethod(MethodSpec.methodBuilder(field.has())
                .addJavadoc(doc("Whether this packet has %"))
                .addModifiers(Modifier.PUBLIC)
                .returns(boolean.class)
                .addStatement("return $L", Objects.requireNonNull(present).code())
                .build());
    }

    private void addCount(int dimension) {
        String count = field.count(dimension);
        if (member.counts().get(dimension) instanceof Term.Whole whole) {
            count = Long.toString(whole.value());
        } else {
            type.addField(int.class, count, Modifier.PRIVATE);
        }
        String present =
                member.isComputedWhole() ? field.has() + "()" : member.condition() == null ? "" : field.present();
        type.addMethod(MethodSpec.methodBuilder(field.count(dimension))
                .addJavadoc(doc(
                        member.counts().size() == 1
                                ? "The number of elements in %"
                                : "The size of dimension " + (dimension + 1) + " of %"))
                .addModifiers(Modifier.PUBLIC)
                .returns(int.class)
                .addStatement("return $L", present.isEmpty() ? count : present + " ? " + count + " : 0")
                .build());
    }
}
