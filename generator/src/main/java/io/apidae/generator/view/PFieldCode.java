package io.apidae.generator.view;

import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.Status;
import io.apidae.runtime.support.Times;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.TimeCode;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** Writes what reads and checks the preamble of a time code. */
final class PFieldCode {
    private final Member member;
    private final TimeCode code;
    private final FieldAddress address;

    PFieldCode(Member member, FieldAddress address) {
        this.member = member;
        this.code = ((Storage.Time) member.storage()).code();
        this.address = address;
    }

    /** Returns the first P-field that every packet of a fixed size has, and that has no room for a second byte. */
    static @Nullable PFieldCode firstWithoutRoom(ViewPlan packet, StructLayout struct, long start) {
        for (Member member : struct.members()) {
            if (member.condition() != null || member.counts().contains(new Term.Whole(0))) {
                continue;
            }
            long bit = start + member.position().bits();
            if (member.storage() instanceof Storage.Time time && time.extension() == Storage.Extension.REJECT) {
                return new PFieldCode(member, new FieldAddress(packet, Position.fixed(bit), 0));
            }
            PFieldCode inner = member.storage() instanceof Storage.Nested nested
                    ? firstWithoutRoom(packet, nested.struct(), bit)
                    : null;
            if (inner != null) {
                return inner;
            }
        }
        return null;
    }

    /** Returns whether the top bit announces a second byte. */
    Java isExtended() {
        return read(8).infix(">=", Java.hex(0x80), Kind.BOOLEAN);
    }

    /** Checks a P-field whose size is fixed. */
    CodeBlock verify(FaultCode fault) {
        Integer expected = code.expectedPField();
        return expected == null
                ? fault.refuse(isExtended().code(), noRoom())
                : fault.expect(
                        "expectConstant", member.name() + " P-field", read(code.pFieldBits()), Java.hex(expected));
    }

    /** Names the cause for a packet that is longer than the bytes that its layout uses, if this is the cause. */
    CodeBlock explainSize(String used) {
        return FaultCode.UNPLACED.refuse(
                CodeBlock.of("length > $L && $L", used, isExtended().code()), noRoom());
    }

    /** Refuses a second byte that stands for other counters, once there is known to be room for the shortest code. */
    CodeBlock verifySecondByte(FaultCode fault) {
        int coarse = code.widthOf(0) / 8;
        int fine = code.widthOf(1) / 8;
        return fault.refuse(
                CodeBlock.of(
                        "$L && !$T.announcesCuc($L, $L, $L)",
                        isExtended().code(),
                        Times.class,
                        read(16).code(),
                        coarse,
                        fine),
                FaultCode.rejection(
                        Status.BAD_CONSTANT,
                        "the P-field of '" + member.name() + "' has two bytes, which do not announce a CUC time of "
                                + coarse + " coarse and " + fine + " fine bytes"));
    }

    private CodeBlock noRoom() {
        return FaultCode.rejection(
                Status.BAD_LENGTH,
                "the P-field of '" + member.name() + "' announces a second byte, for which the layout has no room;"
                        + " state the P-field that is sent, as in 'pfield: 0x9F04'");
    }

    private Java read(int bits) {
        return address.read(NumberType.unsigned(bits), ByteOrder.BIG_ENDIAN);
    }
}
