package io.apidae.generator.view;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.EnumPlan;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.runtime.Severity;
import io.apidae.runtime.support.Conversions;
import io.apidae.runtime.time.TimeSum;
import io.apidae.runtime.time.UtcTime;
import io.apidae.schema.layout.Addend;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.CodecDef;
import io.apidae.schema.model.Limits;
import io.apidae.schema.model.NumberType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes the accessors of a stored, coded or derived number. */
final class NumberAccessors {
    private final Accessors out;
    private final MemberPlan field;
    private final Member member;
    private final Kind rawKind;

    NumberAccessors(Accessors out) {
        this.out = out;
        this.field = out.field;
        this.member = out.member;
        this.rawKind = Kind.of(member.rawType());
    }

    void add() {
        Kind valueKind = Kind.isPrimitive(member.valueType()) ? Kind.of(member.valueType()) : null;
        if (field.hasRaw()) {
            out.type.addMethod(converted().build());
        }
        CodeBlock doc = field.hasRaw() ? out.doc("The raw value of %") : out.mainDoc();
        out.type.addMethod(out.reader(field.raw(), rawKind.typeName(), doc)
                .addStatement("return $L", raw().code())
                .build());
        if (valueKind != null && field.hasRaw()) {
            out.addCopy(field.name(), valueKind);
        }
        out.addCopy(field.raw(), rawKind);
        Limits limits = member.definition().calibration().limits();
        if (limits != null) {
            addSeverity(
                    limits,
                    valueKind == null
                            ? Java.of(rawKind, field.call(field.raw()))
                            : Java.of(valueKind, field.call(field.name())));
        }
    }

    private Java raw() {
        if (member.isCoded()) {
            addCodec((Storage.Numeric) member.storage());
        }
        if (member.isCoded() || member.isComputedWhole()) {
            return Java.of(
                    rawKind,
                    rawKind == Kind.LONG ? "$L.sample(index) & 0xFFFF_FFFFL" : "$L.sample(index)",
                    field.holder());
        } else if (member.storage() instanceof Storage.Computed computed) {
            return rawKind == Kind.DOUBLE ? out.terms.realOrNaN(computed.value()) : out.terms.value(computed.value());
        }
        Storage.Numeric storage = (Storage.Numeric) member.storage();
        Java value = out.address.readNumber(storage, storage.type());
        return rawKind == Kind.BOOLEAN ? value.infix("!=", Java.literal(0), rawKind) : value;
    }

    private void addCodec(Storage.Numeric storage) {
        boolean signed = storage.type().kind() == NumberType.Kind.SIGNED;
        if (storage instanceof Storage.Rice rice) {
            CodecDef.Rice codec = rice.codec();
            ClassName decoder = ClassName.get("io.apidae.runtime.codec", "RiceDecoder");
            out.addHolder(
                    decoder,
                    CodeBlock.of(
                            "new $T($L, $L, $L, $L, $L)$L",
                            decoder,
                            rice.type().bits(),
                            signed,
                            codec.block(),
                            codec.reference(),
                            codec.predicted(),
                            riceOptions(codec)));
        } else {
            CodecDef.Zones codec = ((Storage.Zones) storage).codec();
            ZoneTableCode.addHolders((Storage.Zones) storage, field, out.type);
            ClassName decoder = ClassName.get("io.apidae.runtime.codec", "ZoneDecoder");
            out.addHolder(
                    decoder, CodeBlock.of("new $T($L, $L, $L)", decoder, signed, codec.wordBits(), codec.lsbFirst()));
        }
    }

    /** Returns the calls that follow the making of a Rice decoder or slot. */
    static String riceOptions(CodecDef.Rice codec) {
        return (codec.padded() ? ".padded()" : "") + (codec.restricted() ? ".restricted()" : "");
    }

    MethodSpec.Builder converted() {
        String raw = field.call(field.raw());
        EnumPlan labels = field.labels();
        if (labels != null) {
            return out.method(field.name(), labels.valueType(), out.mainDoc())
                    .addStatement("return $T.of($L)", labels.className(), raw);
        }
        if (field.isFlag()) {
            return out.method(field.name(), TypeName.BOOLEAN, out.mainDoc()).addStatement("return $L != 0", raw);
        }
        if (field.isTime()) {
            return time(raw);
        }
        Term conversion = Objects.requireNonNull(member.reading().conversion());
        return out.method(field.name(), TypeName.DOUBLE, out.mainDoc())
                .addStatement("$T raw = $L", rawKind.typeName(), raw)
                .addCode(Accessors.flatIndex(field))
                .addStatement("return $L", converting().realOrNaN(conversion).code());
    }

    private TermCode converting() {
        return out.terms.converting(Java.of(rawKind, "raw"));
    }

    private MethodSpec.Builder time(String raw) {
        ClassName time = ClassName.get(UtcTime.class);
        CodeBlock epoch = out.terms.epochAndLeapSeconds(member.reading());
        List<Addend> seconds = member.reading().seconds();
        if (seconds.isEmpty()) {
            out.addHolder(time, CodeBlock.of("new $T()", time));
            return out.method(field.name(), time, out.mainDoc())
                    .addStatement(
                            "return $L.setSeconds($L, $L)",
                            field.holder(),
                            Java.of(rawKind, "$L", raw).widening().code(),
                            epoch);
        }
        out.addHolder(ClassName.get(TimeSum.class), CodeBlock.of("new $T()", TimeSum.class));
        MethodSpec.Builder method = member.storage() instanceof Storage.Computed
                ? out.reader(field.name(), time, out.mainDoc())
                : out.method(field.name(), time, out.mainDoc())
                        .addStatement("$T raw = $L", rawKind.typeName(), raw)
                        .addCode(Accessors.flatIndex(field));
        return method.addCode(TimeSumCode.of(seconds, converting(), field.holder()))
                .addStatement("return $L.since($L)", field.holder(), epoch);
    }

    private void addSeverity(Limits limits, Java value) {
        CodeBlock bounds = Stream.of(limits.valid(), limits.alarm(), limits.warning())
                .flatMap(band -> Stream.of(band.low(), band.high()))
                .map(bound -> Java.literal(bound.doubleValue()).code())
                .collect(CodeBlock.joining(",$W"));
        out.type.addMethod(
                out.method(field.severity(), ClassName.get(Severity.class), out.doc("Where % lies among its limits"))
                        .addStatement(
                                "return $T.severity($L, $L)",
                                Conversions.class,
                                value.widening().code(),
                                bounds)
                        .build());
    }

    /** Returns a field's raw value as an integer or a real, read through its accessor. */
    static Java rawNumber(MemberPlan field, CodeBlock call) {
        Java raw = Java.of(Kind.of(field.member().rawType()), "$L", call);
        return field.isFlag() && !field.hasRaw() ? raw.choose(Java.literal(1), Java.literal(0), Kind.INT) : raw;
    }
}
