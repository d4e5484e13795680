package io.apidae.generator.view;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Constants;
import io.apidae.generator.code.Docs;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.MissionPlan;
import io.apidae.generator.plan.TypeNames;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.BadPacketException;
import io.apidae.runtime.Packet;
import io.apidae.runtime.Struct;
import io.apidae.runtime.support.KeyedLatest;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Notes;
import io.apidae.schema.model.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Puts together the class of a packet or struct. */
public final class ViewClass {
    private final MissionPlan mission;
    private final ViewPlan view;
    private final Constants constants = new Constants();
    private final TermCode terms;
    private final TypeSpec.Builder type;

    public ViewClass(MissionPlan mission, ViewPlan view) {
        this.mission = mission;
        this.view = view;
        this.terms = new TermCode(mission, view, constants);
        this.type = TypeSpec.classBuilder(view.className()).addModifiers(Modifier.FINAL);
    }

    /** Returns the class, and any helpers that a very wide one needs. */
    public List<TypeSpec> build(TypeNames typeNames) {
        PacketLayout packet = view.packet();
        if (packet == null) {
            beginStruct();
        } else {
            beginPacket(packet);
        }
        view.members().forEach(field -> new Accessors(view, field, terms, type).addAll());
        List<TypeSpec> classes = new ArrayList<>(VisitCode.of(view).addTo(type, constants, typeNames));
        classes.addAll(AppendCode.of(view).addTo(type, constants, typeNames));
        CheckCode checks = new CheckCode(view, terms, type);
        if (packet == null) {
            checks.addToStruct();
        } else {
            checks.addToPacket(packet.definition().trailing());
            addPeeks(packet);
        }
        classes.add(type.addFields(constants.fields()).build());
        return classes;
    }

    private void beginPacket(PacketLayout packet) {
        Notes notes = packet.definition().notes();
        String apids = packet.apids().stream().map(Range::toString).collect(Collectors.joining(", "));
        type.addJavadoc(Docs.line(
                        Docs.meaning(packet.name(), notes.doc()),
                        packet.definition().isHeaderless() ? "no primary header" : "APID " + apids,
                        notes.source()))
                .superclass(Objects.requireNonNullElse(mission.lateBase(), ClassName.get(Packet.class)));
        if (packet.definition().unsupported() == null) {
            type.addModifiers(Modifier.PUBLIC);
        }
        type.addMethod(MethodSpec.constructorBuilder()
                .addJavadoc("Makes a decoder with the default settings.\n")
                .addModifiers(Modifier.PUBLIC)
                .addStatement("this(new $T())", mission.className())
                .build());
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addJavadoc("Makes a decoder that follows a mission's settings and remembered packets.\n")
                .addModifiers(Modifier.PUBLIC);
        if (packet.definition().isHeaderless()) {
            constructor.addStatement("super(true)");
        }
        keep(constructor, mission.className(), "mission");
        type.addMethod(makeStructs(constructor));
        type.addMethod(overBytes("wrap")
                .addJavadoc(
                        "Points this decoder at a packet, or throws {@link $T} if it is bad.\n",
                        BadPacketException.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(view.className())
                .addStatement("wrapOrThrow(bytes, offset, length)")
                .addStatement("return this")
                .build());
        addCopy();
        type.addMethod(MethodSpec.methodBuilder("packetName")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(String.class)
                .addStatement("return $S", packet.name())
                .build());
    }

    private void addCopy() {
        // A field that is called "copy" keeps its accessor, and Packet.copyOf serves in place of this.
        if (view.members().stream()
                .noneMatch(
                        field -> field.name().equals("copy") && !field.member().isArray())) {
            type.addMethod(MethodSpec.methodBuilder("copy")
                    .addJavadoc("Returns a packet with bytes of its own, which can be kept.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .returns(view.className())
                    .addStatement("return ($T) copyOf(this)", view.className())
                    .build());
        }
        type.addMethod(MethodSpec.methodBuilder("newDecoder")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .addParameter(ParameterizedTypeName.get(Class.class, Packet.class), "type")
                .returns(Packet.class)
                .addStatement(
                        "return new $T(mission.snapshot($L))",
                        view.className(),
                        view.context().latest())
                .build());
    }

    private void beginStruct() {
        StructLayout layout = view.layout();
        type.addJavadoc(Docs.line(
                        Docs.meaning(layout.name(), layout.notes().doc()),
                        layout.notes().source()))
                .addModifiers(Modifier.PUBLIC)
                .superclass(Struct.class);
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
        if (view.context().mission()) {
            keep(constructor, mission.className(), "mission");
        }
        if (view.context().packet()) {
            keep(constructor, ClassName.get(Packet.class), "packet");
        }
        if (view.parent() != null) {
            keep(constructor, view.parent().className(), "parent");
        }
        if (view.context().index()) {
            keep(constructor, TypeName.INT, "element");
        }
        type.addMethod(makeStructs(constructor));
        MethodSpec.Builder place = MethodSpec.methodBuilder("placeAt")
                .addParameter(byte[].class, "bytes")
                .addParameter(int.class, "offset")
                .returns(view.className())
                .addStatement("pointAt(bytes, offset)");
        if (!view.isAligned()) {
            type.addField(int.class, "startBit", Modifier.PRIVATE);
            place.addParameter(int.class, "bit").addStatement("startBit = bit");
        }
        type.addMethod(place.addStatement("return this").build());
        if (layout.word() != null) {
            Java word = new FieldAddress(view, Position.fixed(0), 0)
                    .read(layout.word().type(), layout.word().order());
            type.addMethod(MethodSpec.methodBuilder("word")
                    .addJavadoc("The whole word.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .returns(word.kind().typeName())
                    .addStatement("return $L", word.code())
                    .build());
        }
    }

    /** Only the link to the parent is open to other classes, which follow it further out. */
    private void keep(MethodSpec.Builder constructor, TypeName kind, String name) {
        FieldSpec.Builder field = FieldSpec.builder(kind, name, Modifier.FINAL);
        type.addField(
                name.equals("parent")
                        ? field.build()
                        : field.addModifiers(Modifier.PRIVATE).build());
        constructor.addParameter(kind, name).addStatement("this.$1L = $1L", name);
    }

    private MethodSpec makeStructs(MethodSpec.Builder constructor) {
        for (MemberPlan field : view.members()) {
            if (field.nested() != null && !field.member().isArray()) {
                constructor.addStatement("$L = $L", field.holder(), CompositeAccessors.construction(view, field));
            }
        }
        return constructor.build();
    }

    /** Adds what the dispatcher asks of a packet before checking it. */
    private void addPeeks(PacketLayout packet) {
        PacketLayout.Peek when = packet.when();
        if (when != null) {
            Java selected = terms.condition(when.term()).onlyIf(reaches(when));
            if (when.measured() != null) {
                selected = terms.condition(when.measured())
                        .onlyIf(Java.of(Kind.BOOLEAN, "measure(bytes, offset, length)")
                                .onlyIf(selected));
            }
            addPeek("isSelected", selected);
        }
        if (packet.remembered() && !packet.key().isEmpty()) {
            addRemembering(packet.key());
        }
        PacketLayout.Peek length = packet.joinLength();
        if (length != null) {
            addPeek("declaredLength", orMinusOne(length.term(), reaches(length)));
        }
        if (packet.joinHead() != null) {
            addPeek("segmentHead", orMinusOne(packet.joinHead(), null));
        }
    }

    private void addRemembering(List<Term> key) {
        Java whole = Java.of(Kind.BOOLEAN, "true");
        for (Term part : key) {
            whole = whole.onlyIf(terms.guard(part));
        }
        type.addMethod(MethodSpec.methodBuilder("rememberIn")
                .addParameter(ParameterizedTypeName.get(ClassName.get(KeyedLatest.class), view.className()), "memory")
                .beginControlFlow("if ($L)", whole.code())
                .addStatement("memory.remember(this, $L)", terms.key(key))
                .endControlFlow()
                .build());
    }

    private static Java reaches(PacketLayout.Peek peek) {
        return Java.of(Kind.INT, "length").infix(">=", Java.literal(peek.bytesNeeded()), Kind.BOOLEAN);
    }

    private Java orMinusOne(Term term, @Nullable Java firstGuard) {
        Java guard = Java.and(firstGuard, terms.guard(term));
        Java value = terms.value(term);
        return guard == null ? value : guard.choose(value, Java.literal(-1), Kind.LONG);
    }

    /** Its array parameter keeps such a method apart from any accessor of the same name. */
    private void addPeek(String name, Java value) {
        type.addMethod(overBytes(name)
                .returns(
                        mission.lateBase() != null && value.kind() != Kind.BOOLEAN
                                ? TypeName.LONG
                                : value.kind().typeName())
                .addStatement("pointAt(bytes, offset, length)")
                .addStatement("return $L", value.code())
                .build());
    }

    /** Starts a method that takes a packet's bytes. */
    public static MethodSpec.Builder overBytes(String name) {
        return MethodSpec.methodBuilder(name)
                .addParameter(byte[].class, "bytes")
                .addParameter(int.class, "offset")
                .addParameter(int.class, "length");
    }
}
