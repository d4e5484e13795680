package io.apidae.schema.export;

import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.Range;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a term so that it names only XTCE parameters, each as a field with a path of one hop. Settings become their
 * defaults, and derived fields their expressions.
 */
final class Resolver {
    static final String LENGTH = "packet_data_length";
    private static final int MAX_TERMS = 10_000;

    /** Finds the parameter that holds a field. */
    interface Parameters {
        Term find(NameScope frame, Member member, boolean converted, Term.Type type);
    }

    private final MissionLayout mission;
    private final Parameters parameters;
    private final List<Range> apids;
    private final int unseenBytes;
    // What must hold for the fields read so far to be present.
    private Term presence = TermBuilder.TRUE;
    private int terms;

    Resolver(MissionLayout mission, PacketLayout packet, Parameters parameters) {
        PacketDef.Join join = packet.definition().join();
        this.mission = mission;
        this.apids = packet.apids();
        this.parameters = parameters;
        this.unseenBytes = join == null
                ? 0
                : join.tail() + (join.crc() == null ? 0 : join.crc().width() / 8);
    }

    static Term parameter(String name, boolean converted, Term.Type type) {
        Term.Hop hop = new Term.Hop(name, List.of(), false, true);
        return new Term.Field(
                null, List.of(), null, 0, List.of(hop), converted ? Term.Aspect.VALUE : Term.Aspect.RAW, type);
    }

    static Term header(HeaderField field) {
        return parameter("../" + (field == HeaderField.PACKET_LENGTH ? LENGTH : field.label()), false, Term.Type.INT);
    }

    Term packetLength() {
        if (apids.isEmpty()) {
            throw new NotExportableException("the length of a packet that has no primary header");
        }
        return new Term.Binary("+", header(HeaderField.PACKET_LENGTH), new Term.Whole(7L - unseenBytes), Term.Type.INT);
    }

    Term condition(@Nullable Term term, NameScope frame) {
        terms = 0;
        return term == null ? TermBuilder.TRUE : guarded(() -> resolve(term, frame));
    }

    /** Resolves a number that is wanted only where {@code given} holds. */
    Term value(Term term, NameScope frame, Term given) {
        terms = 0;
        presence = TermBuilder.TRUE;
        Term value = resolve(term, frame);
        if (!presence.equals(TermBuilder.TRUE)
                && !TermBuilder.operands(given, "&&").containsAll(TermBuilder.operands(presence, "&&"))) {
            // A reader would use the value from an earlier packet.
            throw new NotExportableException("a use of a field that may be absent");
        }
        return value;
    }

    /** Makes a condition false where it reads an absent field. */
    private Term guarded(Supplier<Term> condition) {
        Term outer = presence;
        presence = TermBuilder.TRUE;
        Term result = condition.get();
        result = TermBuilder.and(presence, result);
        presence = outer;
        return result;
    }

    private Term resolve(Term term, NameScope frame) {
        if (++terms > MAX_TERMS) {
            throw new NotExportableException("an expression of this size");
        } else if (term instanceof Term.Field field) {
            return field(field, frame);
        } else if (term instanceof Term.Header header) {
            return header.field() == HeaderField.PACKET_LENGTH ? packetLength() : header(header.field());
        } else if (term instanceof Term.Setting setting) {
            return initial(setting);
        } else if (term instanceof Term.Matches) {
            throw new NotExportableException("a comparison of text or bytes");
        } else if (term instanceof Term.Offset) {
            throw new NotExportableException("a move that depends on a place that varies");
        } else if (term instanceof Term.Index) {
            throw new NotExportableException("'index'");
        } else if (term instanceof Term.Unary unary) {
            if (unary.operator().equals("!")) {
                return TermBuilder.not(guarded(() -> resolve(unary.operand(), frame)));
            }
            Term operand = resolve(unary.operand(), frame);
            return new Term.Unary(unary.operator(), operand, unary.type());
        } else if (term instanceof Term.Binary binary) {
            return binary(binary, frame);
        } else if (term instanceof Term.Choose choose) {
            Term condition = resolve(choose.condition(), frame);
            if (condition instanceof Term.Flag flag) {
                return resolve(flag.value() ? choose.then() : choose.otherwise(), frame);
            }
            return TermBuilder.choose(
                    condition, resolve(choose.then(), frame), resolve(choose.otherwise(), frame), choose.type());
        } else if (term instanceof Term.Call call) {
            List<Term> arguments =
                    call.arguments().stream().map(each -> resolve(each, frame)).toList();
            return new Term.Call(call.function(), arguments, call.type());
        }
        return term;
    }

    private Term binary(Term.Binary binary, NameScope frame) {
        String operator = binary.operator();
        Supplier<Term> left = () -> resolve(binary.left(), frame);
        Supplier<Term> right = () -> resolve(binary.right(), frame);
        if (TermBuilder.OPPOSITE.containsKey(operator)) {
            return guarded(() -> {
                Term comparison = TermBuilder.compare(operator, left.get(), right.get());
                return apids.isEmpty() ? comparison : ApidArithmetic.listed(comparison, apids);
            });
        }
        return switch (operator) {
            case "&&" -> TermBuilder.and(guarded(left), guarded(right));
            case "||" -> TermBuilder.or(guarded(left), guarded(right));
            default -> new Term.Binary(operator, left.get(), right.get(), binary.type());
        };
    }

    private Term field(Term.Field field, NameScope from) {
        if (field.latest() != null) {
            throw new NotExportableException("latest(" + field.latest() + ")");
        }
        NameScope frame = from.outer(field.up());
        Term present = TermBuilder.TRUE;
        Member member = null;
        for (Term.Hop hop : field.path()) {
            if (!hop.indices().isEmpty()) {
                throw new NotExportableException("a reference to an array's element");
            }
            frame = member == null ? frame : frame.enter(member);
            member = frame.member(hop.name());
            Term condition = member.condition();
            NameScope within = frame;
            present = condition == null ? present : TermBuilder.and(present, guarded(() -> resolve(condition, within)));
        }
        Objects.requireNonNull(member);
        if (field.aspect() == Term.Aspect.PRESENCE) {
            if (member.storage() instanceof Storage.Computed) {
                throw new NotExportableException("whether a derived field is present");
            }
            return present;
        }
        presence = TermBuilder.and(presence, present);
        if (field.aspect() == Term.Aspect.COUNT) {
            if (member.counts().get(0) instanceof Term.Rest) {
                throw new NotExportableException("the count of an array that has no stated count");
            }
            return resolve(member.counts().get(0), frame);
        }
        boolean raw = field.aspect() == Term.Aspect.RAW;
        if (!raw && member.reading().epoch() != null) {
            throw new NotExportableException("a time as a number");
        } else if (member.storage() instanceof Storage.Computed computed) {
            return resolve(computed.value(), frame);
        }
        Term value = parameters.find(frame, member, !raw && member.reading().conversion() != null, field.type());
        return field.type() == Term.Type.BOOL ? TermBuilder.compare("!=", value, new Term.Whole(0)) : value;
    }

    private Term initial(Term.Setting term) {
        MissionLayout.Setting setting = mission.settings().stream()
                .filter(each -> each.name().equals(term.name()))
                .findFirst()
                .orElseThrow();
        String text = setting.initial();
        if (setting.labels() != null && !setting.labels().valuesOf(text).isEmpty()) {
            return new Term.Whole(setting.labels().valuesOf(text).get(0).low().longValue(), term.type());
        }
        return switch (term.type()) {
            case BOOL -> new Term.Flag(Boolean.parseBoolean(text));
            case REAL -> new Term.Real(Double.parseDouble(text));
            case INT, UINT64 -> new Term.Whole(new BigInteger(text).longValue(), term.type());
        };
    }
}
