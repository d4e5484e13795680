package io.apidae.generator.view;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import io.apidae.generator.code.Constants;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.Context;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.ByteRun;
import io.apidae.runtime.Fault;
import io.apidae.runtime.support.Checks;
import io.apidae.runtime.support.Texts;
import io.apidae.runtime.support.Times;
import io.apidae.runtime.time.UtcTime;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.TextForm;
import io.apidae.schema.model.TimeCode;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes the accessors of a struct, a time code, a run of bytes or a string. Each returns an object that it reuses. */
final class CompositeAccessors {
    private final Accessors out;
    private final MemberPlan field;
    private final Member member;

    CompositeAccessors(Accessors out) {
        this.out = out;
        this.field = out.field;
        this.member = out.member;
    }

    void add() {
        if (field.nested() != null) {
            addStruct(field.nested());
        } else if (member.storage() instanceof Storage.Time time) {
            addTime(time);
        } else {
            addRun((Storage.Run) member.storage());
        }
    }

    /** Returns the call that makes a field's struct: for an array, the element at {@code index}. */
    static CodeBlock construction(ViewPlan owner, MemberPlan field) {
        ViewPlan nested = Objects.requireNonNull(field.nested());
        boolean array = field.member().isArray();
        CodeBlock made =
                CodeBlock.of("new $T($L)", nested.className(), arguments(owner, nested, array ? "index" : "element"));
        if (!nested.layout().canFail()) {
            return made;
        }
        CodeBlock.Builder within = CodeBlock.builder()
                .add("$T.within(this, $S, $L, $L", Fault.class, field.member().name(), made, array ? "index" : "-1");
        for (int i = 1; i < field.indices().size(); i++) {
            within.add(", this::$L", field.count(i));
        }
        return within.add(")").build();
    }

    static String arguments(ViewPlan owner, ViewPlan nested, String element) {
        Context context = nested.context();
        List<String> arguments = new ArrayList<>();
        if (context.mission()) {
            arguments.add("mission");
        }
        if (context.packet()) {
            arguments.add(owner.packet() != null ? "this" : "packet");
        }
        if (nested.parent() != null) {
            arguments.add("this");
        }
        if (context.index()) {
            arguments.add(element);
        }
        return String.join(", ", arguments);
    }

    private void addStruct(ViewPlan nested) {
        ClassName struct = nested.className();
        MethodSpec.Builder accessor = out.reader(field.name(), struct, out.mainDoc());
        if (!member.isArray()) {
            out.type.addField(struct, field.holder(), Modifier.PRIVATE, Modifier.FINAL);
            out.type.addMethod(
                    accessor.addStatement("return $L.placeAt($L)", field.holder(), out.address.placement(nested))
                            .build());
            return;
        }
        // Each element has a flyweight of its own, so that two can be held at once. Those that vary are placed by the
        // check.
        String pool = field.pooled();
        out.type.addField(FieldSpec.builder(ArrayTypeName.of(struct), pool, Modifier.PRIVATE)
                .initializer("{}")
                .build());
        out.type.addMethod(
                member.element().fixed()
                        ? accessor.addStatement("return $L(index).placeAt($L)", pool, out.address.placement(nested))
                                .build()
                        : accessor.addStatement("return $L[index]", pool).build());
        out.type.addMethod(MethodSpec.methodBuilder(pool)
                .addModifiers(Modifier.PRIVATE)
                .addParameter(int.class, "index")
                .returns(struct)
                .beginControlFlow("if (index >= $1L.length || $1L[index] == null)", pool)
                .addStatement("$1L = $2T.withRoom($1L, index + 1)", pool, Checks.class)
                .addStatement("$L[index] = $L", pool, construction(out.view, field))
                .endControlFlow()
                .addStatement("return $L[index]", pool)
                .build());
    }

    private void addTime(Storage.Time time) {
        TimeCode code = time.code();
        out.addHolder(ClassName.get(UtcTime.class), CodeBlock.of("new $T()", UtcTime.class));
        if (code.selfDescribing()) {
            out.type.addMethod(out.reader(field.name(), ClassName.get(UtcTime.class), out.mainDoc())
                    .addStatement(
                            "return $T.cuc($L, bytes, offset, $L, $L)",
                            Times.class,
                            field.holder(),
                            out.address.bit(),
                            out.terms.epochAndLeapSeconds(member.reading()))
                    .build());
            return;
        }
        String parts = code.parts().stream()
                .map(part -> field.call(field.timePart(part)))
                .collect(Collectors.joining(", "));
        CodeBlock epoch = out.terms.epochAndLeapSeconds(member.reading());
        int lastWidth = code.widthOf(code.kind() == TimeCode.Kind.CUC ? 1 : 2);
        String arguments = parts + (lastWidth == 0 ? ", 0" : "") + ", " + lastWidth;
        CodeBlock setting = switch (code.kind()) {
            case CUC -> CodeBlock.of("$L.setCuc($L, $L)", field.holder(), arguments, epoch);
            case CDS -> CodeBlock.of("$L.setCds($L, $L)", field.holder(), arguments, epoch);
            case MJD -> CodeBlock.of("$T.mjd($L, $L, $L)", Times.class, field.holder(), parts, epoch);
        };
        MethodSpec.Builder accessor = out.method(field.name(), ClassName.get(UtcTime.class), out.mainDoc());
        if (time.extension() == Storage.Extension.INVALIDATE) {
            accessor = out.reader(field.name(), ClassName.get(UtcTime.class), out.mainDoc())
                    .beginControlFlow(
                            "if ($L)",
                            new PFieldCode(member, out.address).isExtended().code())
                    .addStatement("return $L.setSeconds($T.NaN, $L)", field.holder(), Double.class, epoch)
                    .endControlFlow();
        }
        out.type.addMethod(accessor.addStatement("return $L", setting).build());
        // Behind a P-field of either size, the counters are found from the code's end.
        FieldAddress address = member.element().fixed()
                ? out.address
                : new FieldAddress(
                        out.view,
                        new Position(member.endAnchor(), member.position().phase(), -code.bits()),
                        0);
        for (int i = 0; i < code.parts().size(); i++) {
            TimeCode.Part part = code.parts().get(i);
            Java value = address.plus(code.bitOf(i)).read(part.type(), time.order());
            out.type.addMethod(out.reader(
                            field.timePart(part),
                            value.kind().typeName(),
                            out.doc("The " + part.name() + " count of %"))
                    .addStatement("return $L", value.code())
                    .build());
        }
    }

    private void addRun(Storage.Run run) {
        ClassName byteRun = ClassName.get(ByteRun.class);
        out.addHolder(byteRun, CodeBlock.of("new $T()", byteRun));
        CodeBlock whole = CodeBlock.of(
                "$L.wrap(bytes, offset, $L, $L)", field.holder(), out.address.bit(), bitsOfRun(out.view, member));
        TextForm text = run.text();
        if (text == null) {
            out.type.addMethod(out.reader(field.name(), byteRun, out.mainDoc())
                    .addStatement("return $L", whole)
                    .build());
            return;
        }
        CodeBlock characters;
        if (text.prefixBits() > 0) {
            characters = CodeBlock.of(
                    "$L.narrow($L, $L)",
                    whole,
                    text.prefixBits() / 8,
                    prefix(out.address, run).as(Kind.INT).code());
        } else if (text.terminator() != null) {
            characters = CodeBlock.of(
                    "$T.before($L, $L, $L)",
                    Texts.class,
                    whole,
                    Java.hex(text.terminator()).code(),
                    text.unit());
        } else {
            characters = CodeBlock.of("$T.unpadded($L, $L)", Texts.class, whole, text.unit());
        }
        out.type.addMethod(out.method(field.name(), ClassName.get(String.class), out.mainDoc())
                .addStatement(
                        "return $L.toString($L)", field.call(field.textBytes()), charset(text, out.terms.constants()))
                .build());
        out.type.addMethod(out.reader(field.textBytes(), byteRun, out.doc("The bytes of %, without allocating"))
                .addStatement("return $L", characters)
                .build());
    }

    /** Returns the size of a run of bytes that has been measured, or of one element of an array of them. */
    static String bitsOfRun(ViewPlan view, Member member) {
        String start = new FieldAddress(view, member.position(), 0).relativeBit();
        return member.element().fixed()
                ? Long.toString(member.element().minBits())
                : view.anchor(member.endAnchor()) + " - " + (start.contains(" ") ? "(" + start + ")" : start);
    }

    static Java prefix(FieldAddress address, Storage.Run run) {
        return address.read(
                NumberType.unsigned(Objects.requireNonNull(run.text()).prefixBits()), run.order());
    }

    static String charset(TextForm text, Constants constants) {
        return constants.of(
                ClassName.get(Charset.class),
                "CHARSET",
                CodeBlock.of("$T.forName($S)", Charset.class, text.charset().name()));
    }
}
