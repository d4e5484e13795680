package io.apidae.schema.diff;

import io.apidae.schema.diff.Fact.Weight;
import io.apidae.schema.layout.Builtin;
import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import io.apidae.schema.model.Body;
import io.apidae.schema.model.Conversion;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.reference.MemberText;
import io.apidae.schema.reference.TermText;
import io.apidae.schema.reference.Wording;
import io.apidae.schema.source.Place;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a layout says of a packet and of each field at any depth, in words that do not depend on how it was written. */
final class PacketFacts {
    private static final int HEADER_BITS = 48;

    /** A field. Two with one encoding read the same bits in the same way. */
    record Field(
            String encoding, List<Fact> facts, @Nullable EnumDef labels, boolean isInHeader) {}

    /** A place: so many bits after something that the packet decides, or after its start. */
    private record Spot(String after, long bits) {
        Spot plus(long more) {
            return new Spot(after, bits + more);
        }

        @Override
        public String toString() {
            String offset = "byte " + bits / 8 + (bits % 8 == 0 ? "" : " bit " + bits % 8);
            return after.isEmpty() ? offset : bits == 0 ? after : offset + " from " + after;
        }
    }

    final PacketLayout packet;
    final Map<String, Field> fields = new LinkedHashMap<>();
    final List<Fact> own = new ArrayList<>();

    /** The values that the packet's condition demands of numbers at fixed places, each by its encoding. */
    final Map<String, Long> demands = new HashMap<>();

    private final Map<String, String> fixedNumbers = new HashMap<>();

    PacketFacts(PacketLayout packet) {
        this.packet = packet;
        PacketDef definition = packet.definition();
        Spot end = walk(packet.body(), "", new Spot("", 0));
        Term when = packet.when() == null ? new Term.Flag(true) : packet.when().whole();
        Set<String> demanded = new TreeSet<>();
        noteDemands(when, demanded);
        own.add(new Fact("condition", Weight.ALWAYS, String.join(" && ", demanded), TermText.of(when)));
        own.add(Fact.of(
                "size",
                Weight.ALWAYS,
                packet.body().extent().fixed() ? Wording.bits((end.bits + 7) / 8 * 8) : "up to " + end));
        own.add(Fact.of(
                "refusal of trailing bytes",
                Weight.UNLESS_REMOVED,
                definition.trailing() ? "" : "the size must be exact"));
        own.add(Fact.of("joining", Weight.ALWAYS, joining()));
        own.add(Fact.of(
                "key",
                Weight.UNLESS_ADDED,
                packet.key().stream().map(PacketFacts::exact).collect(Collectors.joining(", "))));
        own.add(Fact.of(
                "reason why it is not decoded", Weight.UNLESS_REMOVED, Objects.toString(definition.unsupported(), "")));
        own.add(Fact.of("description", Weight.NEVER, definition.notes().doc()));
    }

    /** Returns the facts of a record header, as if it were a packet with no primary header. */
    static PacketFacts ofRecordHeader(StructLayout header) {
        PacketDef definition = new PacketDef(
                Place.of(""),
                "record",
                List.of(),
                null,
                0,
                PacketDef.Header.NONE,
                false,
                null,
                null,
                new Body(List.of(), null, null, 0),
                header.notes());
        return new PacketFacts(
                new PacketLayout(definition, header, null, null, null, List.of(), List.of(), false, false));
    }

    /** Notes each part of a condition, a demand of one value by the bits that must have it. */
    private void noteDemands(Term term, Set<String> parts) {
        if (term instanceof Term.Binary both && both.operator().equals("&&")) {
            noteDemands(both.left(), parts);
            noteDemands(both.right(), parts);
            return;
        }
        String part = exact(term);
        if (term instanceof Term.Binary equal
                && equal.operator().equals("==")
                && equal.right() instanceof Term.Whole value) {
            String number = equal.left() instanceof Term.Header header && header.field() != HeaderField.PACKET_LENGTH
                    ? header.field().type() + " at "
                            + new Spot("", header.field().bit())
                    : equal.left() instanceof Term.Field field && field.type() == Term.Type.INT
                            ? fixedNumbers.get(TermText.of(
                                    field.aspect() == Term.Aspect.RAW
                                            ? field.asking(Term.Aspect.VALUE, field.type())
                                            : field))
                            : null;
            if (number != null) {
                demands.put(number, value.value());
                part = number + " == " + value.value();
            }
        }
        if (!term.equals(new Term.Flag(true))) {
            parts.add(part);
        }
    }

    private String joining() {
        PacketDef.Join join = packet.definition().join();
        if (join == null) {
            return "";
        }
        PacketDef.SegmentCrc crc = join.crc();
        return (packet.joinLength() == null
                        ? "by flags"
                        : "by length " + exact(packet.joinLength().term())) + ", head "
                + TermText.of(packet.joinHead()) + ", tail " + join.tail()
                + (crc == null
                        ? ""
                        : ", " + MemberText.algorithm(crc.algorithm()) + " from byte " + crc.from() + ", "
                                + crc.order())
                + (join.counted() ? "" : ", not counted");
    }

    /** Notes a struct's fields, and returns where it ends. */
    private Spot walk(StructLayout struct, String prefix, Spot start) {
        Map<Integer, Spot> anchors = new HashMap<>(Map.of(Position.START, start));
        Function<Position, Spot> placing =
                at -> Objects.requireNonNull(anchors.get(at.anchor())).plus(at.bits());
        Map<Integer, Long> least = new HashMap<>();
        ToLongFunction<Position> earliest = at -> least.getOrDefault(at.anchor(), 0L) + at.bits();
        for (Step step : struct.steps()) {
            if (step instanceof Step.Move move
                    && move.from() == null
                    && move.condition() == null
                    && move.bits() instanceof Term.Call call
                    && call.function() == Builtin.MAX
                    && call.arguments().size() == 2
                    && call.arguments().get(0) instanceof Term.Whole floor
                    && call.arguments().get(1) instanceof Term.Offset here
                    && floor.value() <= earliest.applyAsLong(here.position())) {
                // XTCE goes on from the furthest entry so far, which here is always the last.
                anchors.put(move.anchor(), placing.apply(here.position()));
                least.put(move.anchor(), earliest.applyAsLong(here.position()));
            } else if (step instanceof Step.Move move) {
                Spot from = move.from() == null ? start : placing.apply(move.from());
                anchors.put(
                        move.anchor(),
                        new Spot(
                                "(" + exact(move.bits()) + ") bits past " + from
                                        + (move.condition() == null ? "" : " if " + exact(move.condition())),
                                0));
            } else if (step instanceof Step.Requirement requirement) {
                own.add(Fact.of(
                        "requirement " + prefix + exact(requirement.condition()),
                        Weight.UNLESS_REMOVED,
                        "a packet must meet it"));
            } else if (step instanceof Member member && member.hasVariableSize()) {
                least.put(member.endAnchor(), earliest.applyAsLong(member.position()));
                anchors.put(member.endAnchor(), new Spot("the end of " + prefix + member.name(), 0));
            }
        }
        struct.members().forEach(member -> note(member, prefix + member.name(), placing, struct.word()));
        return placing.apply(struct.end());
    }

    private void note(Member member, String path, Function<Position, Spot> placing, Storage.@Nullable Scalar word) {
        Spot place = placing.apply(member.position());
        String type = type(member);
        if (word != null && member.storage() instanceof Storage.Part part) {
            if (word.order().equals(ByteOrder.BIG_ENDIAN)) {
                place = place.plus(
                        word.type().bits() - part.shift() - part.type().bits());
            } else {
                type += " above the lowest " + part.shift() + " bits of a little-endian " + word.type();
            }
        }
        boolean isDerived = member.storage() instanceof Storage.Computed;
        // The place of a plain struct shows in those of its fields.
        boolean isPlaced = !isDerived
                && (!(member.storage() instanceof Storage.Nested) || member.isArray() || member.hasVariableSize());
        Member.Reading reading = member.reading();
        Term conversion =
                member.storage() instanceof Storage.Computed computed ? computed.value() : reading.conversion();
        String meaning = (conversion == null ? "" : exact(conversion))
                + (reading.epoch() == null ? "" : " since " + reading.epoch());
        List<Fact> facts = new ArrayList<>(List.of(
                Fact.of("position", Weight.ALWAYS, isPlaced ? place.toString() : ""),
                Fact.of("type", Weight.ALWAYS, type),
                Fact.of("condition", Weight.ALWAYS, member.condition() == null ? "" : exact(member.condition())),
                new Fact("conversion", Weight.ALWAYS, meaning, MemberText.conversion(member)),
                Fact.of(
                        "unit",
                        Weight.UNLESS_ADDED,
                        member.definition().calibration().unit()),
                new Fact("check", Weight.UNLESS_REMOVED, check(member, placing), MemberText.check(member)),
                Fact.of("limits", Weight.NEVER, MemberText.bands(member)),
                Fact.of("description", Weight.NEVER, member.definition().notes().doc())));
        boolean isFixed = !isDerived && place.after.isEmpty() && !member.hasVariableSize();
        boolean isInHeader = isFixed
                && !packet.definition().isHeaderless()
                && place.bits + member.element().minBits() <= HEADER_BITS;
        String encoding = type + (isDerived ? " = " + meaning : " at " + place);
        fields.put(path, new Field(encoding, facts, reading.labels(), isInHeader));
        if (isFixed) {
            fixedNumbers.put(path, encoding);
        }
        if (member.storage() instanceof Storage.Nested nested) {
            boolean hasStride = member.element().fixed();
            Spot end = walk(
                    nested.struct(),
                    path + ".",
                    hasStride || !member.isArray() ? place : new Spot("the start of its element", 0));
            if (isPlaced) {
                facts.add(Fact.of(
                        member.isArray() ? "size of an element" : "size",
                        Weight.ALWAYS,
                        hasStride ? Wording.bits(member.element().minBits()) : "up to " + end));
            }
        }
    }

    private static String type(Member member) {
        String type = MemberText.type(member);
        Term size = Terms.sizeOf(member.storage());
        if (member.storage() instanceof Storage.Nested nested) {
            return "struct" + type.substring(nested.struct().name().length());
        } else if (member.storage() instanceof Storage.Zones zones) {
            StringJoiner tables = new StringJoiner("; ");
            for (int i = 0; i < zones.conditions().size(); i++) {
                List<Term> given = zones.repeated().get(i);
                tables.add("if " + exact(zones.conditions().get(i)) + " "
                        + (given.isEmpty()
                                ? zones.codec().tables().get(i).zones().stream()
                                        .map(zone -> zone.samples() + "x" + zone.bits())
                                        .toList()
                                : given.size() / 2 + " times " + exact(given.get(0)) + " x " + exact(given.get(1))));
            }
            type = zones.type() + " in zones, from the " + (zones.codec().lsbFirst() ? "low" : "high")
                    + " end of words of " + zones.codec().wordBits() + " bits (" + tables + ")";
        }
        if (size == null) {
            return type;
        }
        int unit = member.storage() instanceof Storage.Run run ? run.unitBits() : 8;
        return type + " of "
                + (size instanceof Term.Whole whole
                        ? Wording.bits(whole.value() * unit)
                        : exact(size) + (size instanceof Term.Rest ? "" : unit == 8 ? " bytes" : " bits"));
    }

    private static String check(Member member, Function<Position, Spot> placing) {
        if (member.check() instanceof Member.Checksum checksum) {
            Function<Member.Bound, Spot> edge =
                    bound -> bound.inPacket() ? new Spot("", bound.position().bits()) : placing.apply(bound.position());
            return MemberText.algorithm(checksum.algorithm()) + " from " + edge.apply(checksum.from()) + " to "
                    + edge.apply(checksum.to());
        }
        return MemberText.check(member);
    }

    /** Returns a term as text, with the points of its tables. */
    private static String exact(Term term) {
        StringBuilder text = new StringBuilder(TermText.of(term));
        Terms.walk(term, part -> {
            if (part instanceof Term.Lookup lookup) {
                Conversion.Table table = lookup.table();
                text.append(List.of(table.xs(), table.ys(), table.stepped(), table.extrapolated()));
            }
        });
        return text.toString();
    }
}
