package io.apidae.generator.writer;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Java;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.generator.view.WriterAccessors;
import io.apidae.runtime.FieldSource;
import io.apidae.runtime.time.UtcTime;
import io.apidae.runtime.writing.AbstractPacketWriter;
import io.apidae.runtime.writing.BytesSlot;
import io.apidae.runtime.writing.Draft;
import io.apidae.runtime.writing.Fit;
import io.apidae.runtime.writing.NumberSlot;
import io.apidae.runtime.writing.PoolSlot;
import io.apidae.runtime.writing.RiceSlot;
import io.apidae.runtime.writing.TextSlot;
import io.apidae.runtime.writing.TimeSlot;
import io.apidae.runtime.writing.ZoneSlot;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.TextForm;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Puts together the writer of a packet or struct. */
final class WriterClass {
    private final WriterScope scope;
    private final ViewPlan view;
    private final TypeSpec.Builder type;

    WriterClass(WriterPlan plan, ViewPlan view) {
        this.scope = new WriterScope(plan, view);
        this.view = view;
        this.type = scope.type;
    }

    TypeSpec build() {
        PacketLayout packet = view.packet();
        MethodSpec.Builder constructor = packet == null ? beginStruct() : new PacketParts(scope, packet).begin();
        List<CodeBlock> slots = new ArrayList<>();
        scope.storedFields().forEach(stored -> addVariable(stored, slots));
        type.addMethod(constructor
                .addCode(scope.inBatches("makeSlots", List.of(), slots))
                .build());
        new Setters(scope).addAll();
        InversionEmitter inversions = new InversionEmitter(scope);
        inversions.addSetters();
        scope.addStage(
                "take",
                FieldSource.class,
                "source",
                inversions.forgettingBefore(new FieldSourceEmitter(scope).steps()));
        if (scope.plan.settles(view)) {
            scope.addStage("settle", Draft.class, "out", new SizeFieldEmitter(scope).steps());
        }
        scope.addStage("layDown", Draft.class, "out", inversions.solvingBefore(new EncodeEmitter(scope).steps()));
        if (packet != null) {
            new PacketParts(scope, packet).addHooks();
        }
        scope.fields().forEach(this::addAccessors);
        return type.addFields(scope.constants.fields()).build();
    }

    private MethodSpec.Builder beginStruct() {
        type.addJavadoc("Holds the values of a {@link $T} for a packet's writer.\n", view.className())
                .addModifiers(Modifier.PUBLIC);
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
        if (view.context().mission()) {
            keep(constructor, scope.plan.mission().className(), "mission");
        }
        if (view.context().packet()) {
            keep(constructor, ClassName.get(AbstractPacketWriter.class), "packet");
        }
        if (view.parent() != null) {
            keep(constructor, scope.plan.className(view.parent()), "parent");
        }
        if (view.context().index()) {
            keep(constructor, TypeName.INT, "element");
        }
        if (view.layout().word() != null) {
            type.addField(long.class, "word");
        }
        return constructor;
    }

    private void keep(MethodSpec.Builder constructor, TypeName kind, String name) {
        type.addField(kind, name, Modifier.FINAL);
        constructor.addParameter(kind, name).addStatement("this.$1L = $1L", name);
    }

    /** Variables are open to the package, since one struct may hold the count of an array in another. */
    private void addVariable(WriterField stored, List<CodeBlock> slots) {
        Member member = stored.member();
        if (scope.plan.isFilled(stored.field())) {
            type.addField(boolean.class, stored.given());
        }
        if (member.storage() instanceof Storage.Numeric && !member.isArray()) {
            if (member.storage() instanceof Storage.Scalar && !stored.isAutomatic()) {
                type.addField(long.class, stored.variable());
            }
            return;
        }
        TypeName holder = holder(stored);
        CodeBlock made =
                CodeBlock.of("new $T($L)$L", holder, arguments(stored), WriterAccessors.riceOptions(member.storage()));
        if (member.isArray() && !(member.storage() instanceof Storage.Numeric)) {
            holder = ParameterizedTypeName.get(ClassName.get(PoolSlot.class), holder);
            made = CodeBlock.of("new $T<>($S, index -> $L)", PoolSlot.class, stored.name(), made);
        }
        type.addField(holder, stored.variable());
        slots.add(CodeBlock.of("this.$L = $L;\n", stored.variable(), made));
    }

    private ClassName holder(WriterField stored) {
        Storage storage = stored.member().storage();
        ViewPlan nested = stored.field().nested();
        if (nested != null) {
            return scope.plan.className(nested);
        } else if (storage instanceof Storage.Run run) {
            return ClassName.get(run.text() == null ? BytesSlot.class : TextSlot.class);
        } else if (stored.member().isCoded()) {
            return ClassName.get(storage instanceof Storage.Rice ? RiceSlot.class : ZoneSlot.class);
        }
        return ClassName.get(storage instanceof Storage.Time ? TimeSlot.class : NumberSlot.class);
    }

    private CodeBlock arguments(WriterField stored) {
        Storage storage = stored.member().storage();
        ViewPlan nested = stored.field().nested();
        if (nested != null) {
            return CodeBlock.of(scope.terms.argumentsOf(nested, stored.member().isArray() ? "index" : "element"));
        }
        CodeBlock.Builder code = CodeBlock.builder().add("$S", stored.name());
        if (stored.member().isCoded()) {
            code.add(", $L, $L", stored.type().bits(), stored.type().kind() == NumberType.Kind.SIGNED);
        }
        if (storage instanceof Storage.Rice rice) {
            code.add(
                    ", $L, $L, $L",
                    rice.codec().block(),
                    rice.codec().reference(),
                    rice.codec().predicted());
        } else if (storage instanceof Storage.Zones zones) {
            code.add(", $L, $L", zones.codec().wordBits(), zones.codec().lsbFirst());
        } else if (storage instanceof Storage.Time time) {
            code.add(", $T.$L", TimeSlot.Code.class, time.code().kind());
            time.code().parts().forEach(part -> code.add(", $L", part.type().bits()));
        } else if (storage instanceof Storage.Run run && run.text() != null) {
            TextForm text = run.text();
            code.add(
                    ", $S, $L, $L, $L, $L",
                    text.charset().name(),
                    text.unit(),
                    text.terminator() == null
                            ? CodeBlock.of("$T.NO_TERMINATOR", TextSlot.class)
                            : Java.hex(text.terminator()).code(),
                    text.prefixBits() / 8,
                    run.order().equals(ByteOrder.LITTLE_ENDIAN));
        }
        return code.build();
    }

    /** Adds what the layout's expressions call. */
    private void addAccessors(WriterField stored) {
        MemberPlan field = stored.field();
        Member member = stored.member();
        boolean read = scope.plan.isRead(field) || scope.plan.isInverted(field);
        if (stored.isDerived() && !read) {
            return;
        }
        if (member.isOptional()) {
            addGetter(
                    field.has(), TypeName.BOOLEAN, scope.terms.presence(member).code());
        }
        for (int i = 0; i < member.counts().size(); i++) {
            addGetter(field.count(i), TypeName.INT, count(stored, i));
        }
        if (member.storage() instanceof Storage.Zones zones) {
            addGetter(scope.zones(stored), TypeName.get(int[].class), scope.terms.addTables(zones, field));
        }
        if (read && member.storage() instanceof Storage.Time) {
            MethodSpec.Builder time = MethodSpec.methodBuilder(field.name()).returns(UtcTime.class);
            field.indices().forEach(index -> time.addParameter(int.class, index));
            type.addMethod(time.addCode(WriterAccessors.flatIndex(field))
                    .addStatement("return $L.get($L)", stored.element(), scope.terms.epochAndLeapSeconds(member))
                    .build());
        } else if (read && (stored.isDerived() || member.storage() instanceof Storage.Numeric)) {
            scope.terms.addRaw(field, stored.bits());
        }
        if (scope.plan.isReadConverted(field) || scope.plan.isInverted(field)) {
            scope.terms.addConverted(field);
        }
    }

    private CodeBlock count(WriterField stored, int dimension) {
        Term count = stored.member().counts().get(dimension);
        if (count instanceof Term.Whole whole) {
            return CodeBlock.of("$L", whole.value());
        } else if (stored.member().storage() instanceof Storage.Zones) {
            return CodeBlock.of("$T.count($L())", ZoneSlot.class, scope.zones(stored));
        }
        return count instanceof Term.Rest
                ? CodeBlock.of(stored.rowsGiven())
                : CodeBlock.of(
                        "$T.count($L)", Fit.class, scope.terms.size(count).code());
    }

    private void addGetter(String name, TypeName returns, CodeBlock value) {
        type.addMethod(MethodSpec.methodBuilder(name)
                .returns(returns)
                .addStatement("return $L", value)
                .build());
    }
}
