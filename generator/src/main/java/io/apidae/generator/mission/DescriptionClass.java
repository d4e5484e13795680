package io.apidae.generator.mission;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.code.Literals;
import io.apidae.runtime.Column;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.ValueType;
import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Limits;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the class in which a mission describes its columns, as the text that the runtime's {@code ColumnText} reads. */
public final class DescriptionClass {
    private final StringBuilder text = new StringBuilder();
    private final Map<String, Integer> enums = new HashMap<>();
    private final IdentityHashMap<StructLayout, Integer> structs = new IdentityHashMap<>();

    private DescriptionClass() {}

    public static String text(MissionLayout mission) {
        DescriptionClass description = new DescriptionClass();
        for (PacketLayout packet : mission.packets()) {
            description.fields(
                    packet.definition().unsupported() == null ? packet.body().members() : List.of());
            description.line(
                    "packet", packet.name(), packet.definition().notes().doc());
        }
        StructLayout header = mission.recordHeader();
        if (header != null) {
            description.fields(header.members());
            description.line("record", header.name(), header.notes().doc());
        }
        return description.text.toString();
    }

    public static TypeSpec build(MissionLayout mission, ClassName name) {
        return TypeSpec.classBuilder(name)
                .addJavadoc("The mission's columns, apart so that they are loaded only when asked for.\n")
                .addModifiers(Modifier.FINAL)
                .addMethod(MethodSpec.methodBuilder("text")
                        .addModifiers(Modifier.STATIC)
                        .returns(ParameterizedTypeName.get(List.class, String.class))
                        .addStatement("return $T.of($L)", List.class, Literals.pieces(text(mission)))
                        .build())
                .build();
    }

    private void fields(List<Member> members) {
        // What they refer to comes first, since a struct is the fields since the last.
        List<Integer> references = members.stream().map(this::reference).toList();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            Calibration calibration = member.definition().calibration();
            line(
                    "field",
                    member.name(),
                    member.definition().notes().doc(),
                    member.counts().stream()
                            .map(count ->
                                    String.valueOf(count instanceof Term.Whole whole ? whole.value() : Column.VARIABLE))
                            .collect(Collectors.joining(" ")),
                    kind(member.valueType()),
                    member.valueType().bits(),
                    kind(member.rawType()),
                    member.rawType().bits(),
                    references.get(i),
                    calibration.unit(),
                    member.reading().conversion() != null,
                    limits(calibration.limits()));
        }
    }

    private int reference(Member member) {
        EnumDef labels = member.reading().labels();
        if (member.storage() instanceof Storage.Nested nested) {
            if (!structs.containsKey(nested.struct())) {
                fields(nested.struct().members());
                line("struct");
                structs.put(nested.struct(), structs.size());
            }
            return Objects.requireNonNull(structs.get(nested.struct()));
        }
        if (labels == null) {
            return -1;
        }
        return enums.computeIfAbsent(labels.name(), name -> {
            labels.entries()
                    .forEach(entry -> line(
                            "label",
                            entry.label(),
                            entry.values().low().longValue(),
                            entry.values().high().longValue()));
            line("enum");
            return enums.size();
        });
    }

    private static Column.Kind kind(ValueType type) {
        return switch (type.kind()) {
            case STRUCT -> Column.Kind.STRUCT;
            case BOOL -> Column.Kind.BOOL;
            case SIGNED -> Column.Kind.SIGNED;
            case UNSIGNED -> Column.Kind.UNSIGNED;
            case FLOAT -> Column.Kind.FLOAT;
            case DOUBLE -> Column.Kind.DOUBLE;
            case LABEL -> Column.Kind.LABEL;
            case TEXT -> Column.Kind.TEXT;
            case BYTES -> Column.Kind.BYTES;
            case TIME -> Column.Kind.TIME;
        };
    }

    private static String limits(@Nullable Limits limits) {
        return limits == null
                ? ""
                : Stream.of(limits.valid(), limits.alarm(), limits.warning())
                        .flatMap(band -> Stream.of(band.low(), band.high()))
                        .map(end -> Double.isFinite(end) ? Literals.decimal(end) : end.toString())
                        .collect(Collectors.joining(" "));
    }

    private void line(String kind, Object... cells) {
        text.append(kind);
        for (Object cell : cells) {
            text.append('|')
                    .append(cell.toString()
                            .replace("%", "%25")
                            .replace("|", "%7C")
                            .replace("\n", "%0A"));
        }
        text.append('\n');
    }
}
