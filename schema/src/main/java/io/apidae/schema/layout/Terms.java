package io.apidae.schema.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Questions about terms. */
public final class Terms {
    private Terms() {}

    public static List<Term> operands(Term term) {
        if (term instanceof Term.Field field) {
            List<Term> operands = new ArrayList<>(field.key());
            field.path().forEach(hop -> operands.addAll(hop.indices()));
            Term.Age age = field.age();
            if (age != null) {
                operands.addAll(List.of(age.most(), age.lead()));
                operands.addAll(age.rememberedTime());
                operands.addAll(age.readerTime());
            }
            return operands;
        } else if (term instanceof Term.Unary unary) {
            return List.of(unary.operand());
        } else if (term instanceof Term.Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (term instanceof Term.Choose choose) {
            return List.of(choose.condition(), choose.then(), choose.otherwise());
        } else if (term instanceof Term.Call call) {
            return call.arguments();
        } else if (term instanceof Term.Matches matches) {
            return List.of(matches.field());
        } else if (term instanceof Term.Rest rest && rest.bytes() != null) {
            return List.of(rest.bytes());
        }
        return term instanceof Term.Lookup lookup ? List.of(lookup.x()) : List.of();
    }

    /** Shows the action a term and every term inside it. */
    public static void walk(Term term, Consumer<Term> action) {
        action.accept(term);
        for (Term operand : operands(term)) {
            walk(operand, action);
        }
    }

    /**
     * Returns whether a term may have no value: it reads a field or element that may be absent or a packet that may not
     * have come, divides an integer by what may be zero, or truncates what may not be finite.
     */
    public static boolean mayBeMissing(Term term) {
        if (term instanceof Term.Field field) {
            if (field.aspect() == Term.Aspect.PRESENCE) {
                return false;
            }
            if (field.latest() != null || field.path().stream().anyMatch(hop -> hop.optional() || !hop.inRange())) {
                return true;
            }
        }
        if (mayDivideByZero(term) || (term instanceof Term.Call call && call.function() == Builtin.INT)) {
            return true;
        }
        for (Term operand : operands(term)) {
            if (mayBeMissing(operand)) {
                return true;
            }
        }
        return false;
    }

    public static boolean mayDivideByZero(Term term) {
        return term instanceof Term.Binary binary
                && binary.type() != Term.Type.REAL
                && (binary.operator().equals("//") || binary.operator().equals("%"))
                && !(binary.right() instanceof Term.Whole);
    }

    /** Returns the terms that a step evaluates, leaving out those of a nested struct. */
    public static List<Term> of(Step step) {
        if (step instanceof Step.Move move) {
            return move.condition() == null ? List.of(move.bits()) : List.of(move.bits(), move.condition());
        } else if (step instanceof Step.Requirement requirement) {
            return List.of(requirement.condition());
        } else if (step instanceof Member member) {
            List<Term> terms = new ArrayList<>(member.counts());
            Stream.of(member.condition(), member.reading().conversion(), sizeOf(member.storage()))
                    .filter(Objects::nonNull)
                    .forEach(terms::add);
            if (member.storage() instanceof Storage.Computed computed) {
                terms.add(computed.value());
            } else if (member.storage() instanceof Storage.Zones zones) {
                terms.addAll(zones.conditions());
                zones.repeated().forEach(terms::addAll);
            }
            return terms;
        }
        return List.of();
    }

    /** Returns the size of a run of bytes, coded or not. */
    public static @Nullable Term sizeOf(Storage storage) {
        if (storage instanceof Storage.Rice rice) {
            return rice.size();
        } else if (storage instanceof Storage.Zones zones) {
            return zones.size();
        }
        return storage instanceof Storage.Run run ? run.size() : null;
    }
}
