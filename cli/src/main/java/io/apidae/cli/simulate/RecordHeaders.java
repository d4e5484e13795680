package io.apidae.cli.simulate;

import io.apidae.cli.console.CommandException;
import io.apidae.runtime.ByteRun;
import io.apidae.runtime.Fault;
import io.apidae.runtime.FieldSource;
import io.apidae.runtime.FieldVisitor;
import io.apidae.runtime.Mission;
import io.apidae.runtime.Packet;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.runtime.writing.AbstractPacketWriter;
import io.apidae.runtime.writing.BytesSlot;
import io.apidae.runtime.writing.Draft;
import io.apidae.runtime.writing.Fit;
import io.apidae.runtime.writing.Framing;
import io.apidae.runtime.writing.TimeSlot;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.TextForm;
import io.apidae.schema.model.TimeCode;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes the headers of records. Only packets have generated writers, so this one follows the header's layout, which is
 * of fixed size with nothing to verify, and writes it as the body of a packet.
 */
final class RecordHeaders extends AbstractPacketWriter {
    private final Mission mission;
    private final StructLayout layout;
    private final SimulatedClock clock;
    private final SeededFields madeUp;
    private final Members members = new Members();
    private final List<Consumer<Draft>> values = new ArrayList<>();
    private final byte[] packet;

    RecordHeaders(Mission mission, StructLayout layout) {
        super(mission, new Unchecked(), new Framing(PrimaryHeader.SIZE, "0 0"));
        this.mission = mission;
        this.layout = layout;
        this.clock = new SimulatedClock(mission);
        this.madeUp = new SeededFields(layout, null, mission, clock);
        this.packet = new byte[PrimaryHeader.SIZE + (int) ((layout.extent().minBits() + 7) / 8)];
    }

    /** Returns a header with these fields or, given none, with zeros but for its times. */
    byte[] next(@Nullable Map<String, Object> fields) {
        if (fields == null) {
            readFrom(madeUp.begin(0, 0, 0, true));
        } else {
            readFrom(new JsonFieldSource("record", fields, layout, true, members, mission.leapSeconds()));
        }
        clock.tick();
        return Arrays.copyOfRange(packet, PrimaryHeader.SIZE, writeTo(packet, 0));
    }

    @Override
    protected void take(FieldSource source) {
        values.clear();
        struct(layout, 8L * PrimaryHeader.SIZE, source);
    }

    @Override
    protected void layDown(Draft out) {
        values.forEach(value -> value.accept(out));
        out.moveTo(8L * packet.length);
    }

    private void struct(StructLayout struct, long start, FieldSource source) {
        long word = 0;
        for (Member member : struct.members()) {
            if (member.storage() instanceof Storage.Part part) {
                word = Fit.part(word, part.shift(), part.type().bits(), number(member, part.type(), source));
            } else if (!(member.storage() instanceof Storage.Computed)) {
                elements(member, 0, start + member.position().bits(), source);
            }
        }
        if (struct.word() != null) {
            put(start, word, struct.word());
        }
    }

    /** Takes the elements from one dimension inwards, and returns the bit that follows them. */
    private long elements(Member member, int dimension, long start, FieldSource source) {
        if (dimension == member.counts().size()) {
            element(member, start, source);
            return start + member.element().minBits();
        }
        long bit = start;
        int count = (int) ((Term.Whole) member.counts().get(dimension)).value();
        for (int left = source.beginArray(member.name(), count); left > 0; left--) {
            bit = elements(member, dimension + 1, bit, source);
        }
        source.endArray();
        return bit;
    }

    private void element(Member member, long bit, FieldSource source) {
        String name = member.name();
        if (member.storage() instanceof Storage.Nested nested) {
            source.beginStruct(name);
            struct(nested.struct(), bit, source);
            source.endStruct();
        } else if (member.storage() instanceof Storage.Scalar scalar) {
            put(bit, number(member, scalar.type(), source), scalar);
        } else if (member.storage() instanceof Storage.Time time) {
            TimeCode code = time.code();
            TimeSlot slot = new TimeSlot(
                    name, TimeSlot.Code.valueOf(code.kind().name()), code.widthOf(0), code.widthOf(1), code.widthOf(2));
            slot.set(source.time(name), clock.epoch(member), mission.leapSeconds());
            at(bit, out -> {
                if (code.pField()) {
                    out.put(0, code.pFieldBits());
                }
                slot.layDown(out, time.order().equals(ByteOrder.LITTLE_ENDIAN));
            });
        } else if (member.storage() instanceof Storage.Run run) {
            run(name, run, bit, (int) member.element().minBits(), source);
        }
    }

    private void run(String name, Storage.Run run, long bit, int bits, FieldSource source) {
        TextForm text = run.text();
        if (text != null && (text.prefixBits() > 0 || Objects.requireNonNullElse(text.terminator(), 0L) != 0)) {
            throw CommandException.wrongCall(
                    "cannot write records: their header's text '" + name + "' has a prefix or a terminator");
        }
        ByteRun given = text == null ? source.bytes(name, bits) : source.text(name, bits / 8, text.charset());
        byte[] bytes = Arrays.copyOf(given.toByteArray(), (bits + 7) / 8);
        BytesSlot slot = new BytesSlot(name);
        slot.set(bytes, 0, bytes.length);
        at(bit, out -> slot.layDown(out, bits));
    }

    private static long number(Member member, NumberType type, FieldSource source) {
        String name = member.name();
        int width = type.bits();
        if (type.kind() == NumberType.Kind.MIL_1750A) {
            return Fit.mil1750(name, source.float64(name), width);
        } else if (type.isReal() && width == Double.SIZE) {
            return Double.doubleToRawLongBits(source.float64(name));
        } else if (type.isReal()) {
            return width == Float.SIZE ? Fit.single(source.float32(name)) : Fit.half(name, source.float32(name));
        }
        long value = type.isUnsigned64()
                ? source.unsigned64(name)
                : source.integer(
                        name,
                        type.range().low().longValue(),
                        type.range().high().longValue());
        return switch (type.kind()) {
            case SIGNED -> Fit.twosComplement(name, value, width);
            case SIGN_MAGNITUDE -> Fit.signMagnitude(name, value, width);
            case ONES_COMPLEMENT -> Fit.onesComplement(name, value, width);

            case UNSIGNED, BOOL -> value;
            case BCD, UNPACKED_BCD -> Fit.bcd(name, value, width, type.digitBits());
            case FLOAT, MIL_1750A -> throw new IllegalStateException(type + " is no integer");
        };
    }

    private void put(long bit, long bits, Storage.Scalar scalar) {
        int width = scalar.type().bits();
        boolean swapped = scalar.order().equals(ByteOrder.LITTLE_ENDIAN) && width % 8 == 0;
        String order = scalar.packing().bytes();
        long sent = order.isEmpty() ? bits : Fit.reordered(bits, Integer.parseUnsignedInt(order, 16), width);
        at(
                bit,
                scalar.packing().lsbFirst()
                        ? out -> out.putLsb(bits, width)
                        : out -> out.put(swapped ? Fit.swapped(bits, width) : sent, width));
    }

    private void at(long bit, Consumer<Draft> value) {
        values.add(out -> {
            out.moveTo(bit);
            value.accept(out);
        });
    }

    /** Stands in for the decoder that a writer checks its packets with: nothing in a record's header is checked. */
    private static final class Unchecked extends Packet {
        @Override
        public String packetName() {
            return "the record's header";
        }

        @Override
        protected boolean check(Fault found) {
            return true;
        }

        @Override
        public void visit(FieldVisitor visitor, boolean raw) {}
    }
}
