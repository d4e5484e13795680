package io.apidae.schema.export;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.source.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the steps of a packet, or of a struct that is written field by field, into a container's entries. */
final class StructWalk {
    private final PacketSystem system;
    private final NameScope frame;
    private final EntryList entries;
    private final Term given;
    private final @Nullable Long reserve;
    private final Place place;
    private final @Nullable Long start;
    private int anchor = Position.START;
    private long bit;

    /** Thrown once a size is unknown, and with it the place of all that follows. */
    private static final class Lost extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /**
     * Starts a walk at the list's next entry.
     *
     * @param given the condition on which the struct is present
     * @param reserve the bits that follow it in the packet; null in a repeated container
     */
    StructWalk(
            PacketSystem system, NameScope frame, EntryList entries, Term given, @Nullable Long reserve, Place place) {
        this.system = system;
        this.frame = frame;
        this.entries = entries;
        this.given = given;
        this.reserve = reserve;
        this.place = place;
        this.start = entries.fixedBit();
    }

    void packet() {
        try {
            walk();
        } catch (Lost e) {
            return;
        }
        entries.finishPacket();
    }

    private void walk() {
        List<Step> steps = frame.struct().steps();
        Step step = null;
        try {
            for (int i = 0; i < steps.size(); i++) {
                step = steps.get(i);
                system.types.warnOfUnsaid(step, place);
                if (step instanceof Step.Move move) {
                    move(move);
                } else if (step instanceof Member member && isCase(member)) {
                    List<Member> cases = steps.subList(i, steps.size()).stream()
                            .takeWhile(each -> each instanceof Member other
                                    && isCase(other)
                                    && other.position().equals(member.position()))
                            .map(Member.class::cast)
                            .toList();
                    cases(cases);
                    i += cases.size() - 1;
                } else if (step instanceof Member member) {
                    member(member);
                }
            }
            step = null;
            moveTo(
                    frame.struct().word() == null
                            ? frame.struct().end()
                            : Position.fixed(frame.struct().extent().minBits()));
        } catch (NotExportableException e) {
            if (step instanceof Member member) {
                system.types.warn(member, "and all after it are left out: " + e.getMessage());
            } else {
                system.diagnostics.warning(place, "all after a spare or seek is left out: " + e.getMessage());
            }
            throw new Lost();
        }
    }

    /** Only a case of a switch whose cases are of one size has a condition and yet a fixed size. */
    private static boolean isCase(Member member) {
        return member.condition() != null
                && !member.hasVariableSize()
                && !(member.storage() instanceof Storage.Computed);
    }

    private void cases(List<Member> cases) {
        Member last = cases.get(cases.size() - 1);
        long bits = PlacedMember.of(last, frame.struct()).bits();
        moveTo(last.position());
        Long before = entries.fixedBit();
        Term none = given;
        for (Member member : cases) {
            system.types.warnOfUnsaid(member, place);
            Term condition = system.resolver.condition(member.condition(), frame);
            field(PlacedMember.of(member, frame.struct()), TermBuilder.and(given, condition));
            none = TermBuilder.and(none, TermBuilder.not(condition));
        }
        boolean hasElse = cases.stream().anyMatch(member -> member.condition() instanceof Term.Unary);
        if (!hasElse && !none.equals(TermBuilder.FALSE) && bits > 0) {
            entries.add(system.spare(LinearAdjustment.of(bits)), none, bits);
        }
        entries.fix(before == null || !given.equals(TermBuilder.TRUE) ? null : before + bits);
        bit += bits;
    }

    private void member(Member member) {
        if (member.storage() instanceof Storage.Computed) {
            if (member.hasVariableSize()) {
                moveTo(member.position());
                reach(member.endAnchor());
            }
            return;
        }
        PlacedMember placed = PlacedMember.of(member, frame.struct());
        moveTo(frame.struct().word() == null ? member.position() : Position.fixed(placed.bit()));
        field(placed, TermBuilder.and(given, system.resolver.condition(member.condition(), frame)));
        if (member.hasVariableSize()) {
            reach(member.endAnchor());
        } else {
            bit += placed.bits();
        }
    }

    private void field(PlacedMember placed, Term condition) {
        Member member = placed.member();
        if (condition.equals(TermBuilder.FALSE)) {
            system.types.warn(member, "is left out, since it is absent with the settings' defaults");
            return;
        }
        Long after = after(member.endAnchor());
        FieldEntries fields = new FieldEntries(system, frame, entries, after);
        if (member.storage() instanceof Storage.Nested nested && !PlacedMember.isTangled(nested.struct())) {
            boolean opened = !member.isArray() && system.isOpened(frame.pathOf(member));
            if (opened || !PlacedMember.isAggregate(nested.struct())) {
                struct(member, condition, fields, after);
                return;
            }
        }
        fields.add(placed, condition);
    }

    private void struct(Member member, Term condition, FieldEntries fields, @Nullable Long after) {
        Place inner = member.definition().place();
        if (!member.isArray()) {
            system.diagnostics.note(
                    inner,
                    "'" + member.name() + "' is exported field by field, since its fields vary or are referred to");
            new StructWalk(system, frame.enter(member), entries, condition, after, inner).walk();
            return;
        }
        if (member.counts().size() > 1) {
            throw new NotExportableException("several dimensions of a struct whose fields vary");
        }
        List<LinearAdjustment.Case> counts = fields.counts(member, condition);
        EntryList element = new EntryList(null, system::spare);
        try {
            new StructWalk(system, frame.enter(member), element, TermBuilder.TRUE, null, inner).walk();
        } catch (Lost e) {
            throw new NotExportableException("all of its element");
        }
        element.settle();
        String container = system.repeated(frame.pathOf(member), element);
        for (LinearAdjustment.Case count : counts) {
            entries.add(
                    XmlElement.of("ContainerRefEntry").with("containerRef", container),
                    XmlElement.of(
                            "RepeatEntry", XmlElement.of("Count", count.value().xml())),
                    TermBuilder.and(condition, count.condition()),
                    member.hasVariableSize()
                            ? null
                            : PlacedMember.of(member, frame.struct()).bits());
        }
    }

    private void move(Step.Move move) {
        if (move.from() == null) {
            jumpTo(LinearAdjustment.of(system.resolver.value(move.bits(), frame, given)));
        } else {
            moveTo(move.from());
            Term condition = TermBuilder.and(given, system.resolver.condition(move.condition(), frame));
            new FieldEntries(system, frame, entries, after(move.anchor())).spare(move.bits(), condition);
        }
        reach(move.anchor());
    }

    private @Nullable Long after(int end) {
        return reserve == null
                ? null
                : reserve
                        + (end == Position.START ? 0 : frame.struct().reserves().get(end));
    }

    private void reach(int next) {
        anchor = next;
        bit = 0;
    }

    private void moveTo(Position position) {
        long distance = position.bits() - bit;
        if (position.anchor() != anchor) {
            if (!position.isFixed()) {
                throw new NotExportableException("its place");
            }
            jumpTo(LinearAdjustment.of(position.bits()));
        } else if (given.equals(TermBuilder.TRUE)) {
            entries.skip(distance);
        } else if (distance > 0) {
            entries.add(system.spare(LinearAdjustment.of(distance)), given, distance);
        } else if (distance < 0) {
            throw new NotExportableException("a move backwards in a struct that may be absent");
        }
        anchor = position.anchor();
        bit = position.bits();
    }

    private void jumpTo(LinearAdjustment target) {
        if (start == null || !given.equals(TermBuilder.TRUE)) {
            throw new NotExportableException("a seek in a struct that has no fixed place");
        }
        entries.jumpTo(target.plus(start));
    }
}
