package io.apidae.generator.view;

import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.Status;
import io.apidae.runtime.bits.Encodings;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.ChecksumAlgorithm;
import io.apidae.schema.model.NumberType;
import java.util.List;
import java.util.Objects;

/** Writes the statements that verify a field once it is known to fit: constants, checksums, digits and codecs. */
final class VerifyCode {
    private final ViewPlan view;
    private final MemberPlan field;
    private final Member member;
    private final TermCode terms;
    private final FaultCode fault;

    VerifyCode(ViewPlan view, MemberPlan field, TermCode terms) {
        this.view = view;
        this.field = field;
        this.member = field.member();
        this.terms = terms;
        this.fault = member.isCoded()
                ? FaultCode.at(new FieldAddress(view, member.position(), 0), member.name(), List.of())
                : FaultCode.at(FieldAddress.of(view, member), member.name(), field.indices());
    }

    CodeBlock build() {
        if (member.storage() instanceof Storage.Rice) {
            return rice();
        } else if (member.storage() instanceof Storage.Zones zones) {
            return zones(zones);
        }
        // A struct of varying size is verified as it is measured.
        boolean done = field.nested() != null && !member.element().fixed();
        return member.hasVerifiedElements() && !done ? Accessors.forEach(field, element()) : CodeBlock.of("");
    }

    private CodeBlock element() {
        if (field.nested() != null) {
            return CheckCode.unless(CodeBlock.of(
                    "$L.check(fault, $L)",
                    field.call(field.name()),
                    member.element().minBits()));
        }
        FieldAddress address = FieldAddress.of(view, member);
        CodeBlock.Builder code = CodeBlock.builder().add(Accessors.flatIndex(field));
        if (member.storage() instanceof Storage.Time) {
            code.add(new PFieldCode(member, address).verify(fault));
        } else if (member.storage() instanceof Storage.Run run) {
            String bits = CompositeAccessors.bitsOfRun(view, member);
            int prefixBits = Objects.requireNonNull(run.text()).prefixBits();
            code.add(fault.refuse(
                    CodeBlock.of(
                            "$1L < $2L || $2L + 8L * $3L > $1L",
                            bits,
                            prefixBits,
                            CompositeAccessors.prefix(address, run).code()),
                    FaultCode.rejection(
                            Status.BAD_LENGTH,
                            "the length prefix of '" + member.name() + "' points past the field's end")));
        } else {
            number(code, address, (Storage.Numeric) member.storage());
        }
        return code.build();
    }

    private void number(CodeBlock.Builder code, FieldAddress address, Storage.Numeric storage) {
        NumberType type = storage.type();
        Java bits = address.readNumber(storage, NumberType.unsigned(type.bits()));
        if (type.digitBits() > 0) {
            code.add(fault.note(
                    CodeBlock.of("!$T.isBcd($L, $L)", Encodings.class, bits.code(), type.digitBits()),
                    FaultCode.rejection(
                            Status.BAD_CONSTANT, "'" + member.name() + "' holds a digit that is not decimal")));
        }
        Java raw = NumberAccessors.rawNumber(field, CodeBlock.of(field.call(field.raw())));
        if (member.check() instanceof Member.Constant constant) {
            Long mask = constant.mask();
            code.add(fault.expect(
                    "expectConstant",
                    member.name(),
                    mask == null ? raw : bits.infix("&", Java.hex(mask), Kind.LONG),
                    Java.hex(constant.value())));
        } else if (member.check() instanceof Member.Checksum checksum && !checksum.coversLater()) {
            code.add(checksum(checksum));
        }
    }

    CodeBlock checksum(Member.Checksum checksum) {
        Storage.Scalar scalar = (Storage.Scalar) member.storage();
        String from = index(checksum.from());
        String to = index(checksum.to());
        CodeBlock.Builder code = CodeBlock.builder();
        if (checksum.to().inPacket()
                || (checksum.from().inPacket() && checksum.from().position().bits() > 0)) {
            code.add(fault.refuse(
                    CodeBlock.of(
                            "$1L > $2L || $2L > $3LpacketOffset() + $3LpacketLength()", from, to, terms.packetPrefix()),
                    FaultCode.rejection(
                            Status.BAD_LENGTH, "the packet lacks the bytes that '" + member.name() + "' covers")));
        }
        return code.add(fault.expect(
                        "expectChecksum",
                        checksum.algorithm() instanceof ChecksumAlgorithm.Crc ? "CRC" : "'" + member.name() + "'",
                        NumberAccessors.rawNumber(field, CodeBlock.of(field.call(field.raw()))),
                        ChecksumCode.of(
                                checksum.algorithm(),
                                scalar.type().bits(),
                                scalar.order(),
                                from,
                                to,
                                terms.constants())))
                .build();
    }

    private String index(Member.Bound bound) {
        long bytes = bound.position().bits() / 8;
        return bound.inPacket()
                ? terms.packetPrefix() + "packetOffset()" + (bytes == 0 ? "" : " + " + bytes)
                : new FieldAddress(view, bound.position(), 0).byteIndex();
    }

    /** A stream that does not decode is noted and passed, so that a checksum after it can name the cause. */
    private CodeBlock rice() {
        CodeBlock.Builder code = CodeBlock.builder();
        Term count = member.counts().get(0);
        if (!(count instanceof Term.Whole)) {
            code.add(fault.count("count", count, member.name(), false, terms))
                    .addStatement("$L = (int) count", field.count(0));
        }
        CodeBlock reason = CodeBlock.of(
                "$L.seemsPadded() ? $S : $S",
                field.holder(),
                "'" + member.name()
                        + "' decodes only with each reference interval padded to a byte; if that is so, give its codec 'pad: true'",
                "'" + member.name() + "' is not a CCSDS 121 stream of as many samples as it should hold");
        return code.add(decode("fault.samplesToDecode(" + field.count(0) + "())", reason))
                .build();
    }

    private CodeBlock zones(Storage.Zones zones) {
        return CodeBlock.builder()
                .addStatement("int[] zones = $L", ZoneTableCode.choice(zones, field, terms))
                .add(fault.refuse(
                        CodeBlock.of("zones == null"),
                        FaultCode.rejection(Status.BAD_LENGTH, "no table of zones applies to '" + member.name() + "'")))
                .add(decode(
                        "zones",
                        CodeBlock.of("$S", "'" + member.name() + "' is not the size that its zones add up to")))
                .addStatement("$L = $L.count()", field.count(0), field.holder())
                .build();
    }

    private CodeBlock decode(String lastArgument, CodeBlock reason) {
        String size = member.element().fixed()
                ? Long.toString(member.element().minBits() / 8)
                : "(" + CompositeAccessors.bitsOfRun(view, member) + ") / 8";
        return fault.note(
                CodeBlock.of(
                        "!$L.decode(bytes, $L, $L, $L)",
                        field.holder(),
                        new FieldAddress(view, member.position(), 0).byteIndex(),
                        size,
                        lastArgument),
                CodeBlock.of("reject($T.BAD_LENGTH, $L)", Status.class, reason));
    }
}
