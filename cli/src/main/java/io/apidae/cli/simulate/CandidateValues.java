package io.apidae.cli.simulate;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The raw values worth trying for the fields that decide a packet's type and shape, read from the layout's terms. */
final class CandidateValues {
    private static final int SMALL_COUNTS = 6;
    private static final Map<String, String> NEGATED =
            Map.of("==", "!=", "!=", "==", "<", ">=", "<=", ">", ">", "<=", ">=", "<");

    /** What is known of one such field. */
    static final class Hint {
        /** Values that meet a condition which every packet must meet. */
        final List<BigDecimal> needed = new ArrayList<>();

        /** Values at which the layout takes another turn, or that make a count small. */
        final List<BigDecimal> notable = new ArrayList<>();

        boolean isCount;

        /** For a string or bytes, what a condition needs: a character for each byte. */
        @Nullable
        String bytes;
    }

    private final IdentityHashMap<Member, Hint> hints = new IdentityHashMap<>();
    private final Set<Member> followed = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Member> followedAsCounts = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Inverse inverse;

    CandidateValues(StructLayout body, @Nullable Term when, Inverse inverse) {
        this.inverse = inverse;
        StructScope top = new StructScope(body, null);
        if (when != null) {
            require(when, top, true);
            notice(when, top, false);
        }
        top.walk(this::read);
    }

    @Nullable
    Hint of(Member member) {
        return hints.get(member);
    }

    private void read(Step step, StructScope scope) {
        if (step instanceof Step.Requirement requirement) {
            require(requirement.condition(), scope, true);
            notice(requirement.condition(), scope, false);
        } else if (step instanceof Step.Move move) {
            size(move.bits(), scope, Byte.SIZE);
            notice(move.condition(), scope, false);
        } else if (step instanceof Member member) {
            notice(member.condition(), scope, false);
            member.counts().forEach(count -> size(count, scope, 1));
            if (member.storage() instanceof Storage.Run run && run.size() != null) {
                size(run.size(), scope, Math.max(1, Byte.SIZE / run.unitBits()));
            } else if (member.storage() instanceof Storage.Zones zones) {
                zones.conditions().forEach(condition -> notice(condition, scope, false));
            }
        }
    }

    private void size(Term term, StructScope scope, int unit) {
        notice(term, scope, true);
        for (long count = 1; count <= SMALL_COUNTS; count++) {
            suggest(term, scope, BigDecimal.valueOf(count * unit), 0, false);
        }
    }

    /** Notes the values that would give a condition this truth. */
    private void require(Term term, StructScope scope, boolean truth) {
        if (term instanceof Term.Unary unary && unary.operator().equals("!")) {
            require(unary.operand(), scope, !truth);
        } else if (term instanceof Term.Matches matches) {
            StructScope.Found found = scope.resolve(matches.field());
            if (found != null && truth) {
                hint(found.member()).bytes = matches.bytes();
            }
        } else if (term instanceof Term.Binary binary && NEGATED.containsKey(binary.operator())) {
            String operator = truth ? binary.operator() : NEGATED.getOrDefault(binary.operator(), "");
            if (!operator.equals("!=")) {
                compare(binary, scope, operator.equals(">") ? 1 : operator.equals("<") ? -1 : 0, true);
            }
        } else if (term instanceof Term.Binary binary && Set.of("&&", "||").contains(binary.operator())) {
            require(binary.left(), scope, truth);
            require(binary.right(), scope, truth);
        } else {
            suggest(term, scope, truth ? BigDecimal.ONE : BigDecimal.ZERO, 0, true);
        }
    }

    /** Marks each field that a term reads, by way of derived fields too, and notes what it is compared with. */
    private void notice(@Nullable Term whole, StructScope scope, boolean isCount) {
        if (whole == null) {
            return;
        }
        Terms.walk(whole, term -> {
            if (term instanceof Term.Binary binary && NEGATED.containsKey(binary.operator())) {
                compare(binary, scope, 0, false);
                if (!binary.operator().equals("==")) {
                    compare(binary, scope, 1, false);
                    compare(binary, scope, -1, false);
                }
            }
            StructScope.Found found = term instanceof Term.Field field ? scope.resolve(field) : null;
            if (found == null) {
                return;
            }
            if (!(found.member().storage() instanceof Storage.Computed computed)) {
                hint(found.member()).isCount |= isCount;
            } else if ((isCount ? followedAsCounts : followed).add(found.member())) {
                notice(computed.value(), found.scope(), isCount);
            }
        });
    }

    /** Suggests values that put a comparison's left side level with its right, or a step above or below it. */
    private void compare(Term.Binary comparison, StructScope scope, int step, boolean needed) {
        BigDecimal left = inverse.constant(comparison.left());
        BigDecimal right = inverse.constant(comparison.right());
        if (right != null) {
            suggest(comparison.left(), scope, right, step, needed);
        } else if (left != null) {
            suggest(comparison.right(), scope, left, -step, needed);
        } else if (needed) {
            suggest(comparison.left(), scope, BigDecimal.ONE, step, true);
            suggest(comparison.right(), scope, BigDecimal.ONE, 0, true);
        }
    }

    private void suggest(Term whole, StructScope scope, BigDecimal target, int step, boolean needed) {
        inverse.solve(whole, target.add(BigDecimal.valueOf(step)), (term, value) -> {
            if (!(term instanceof Term.Field field)
                    || (field.aspect() != Term.Aspect.VALUE && field.aspect() != Term.Aspect.RAW)) {
                return;
            }
            StructScope.Found found = scope.resolve(field);
            if (found != null && found.member().storage() instanceof Storage.Computed computed) {
                if (needed && computed.value().type() == Term.Type.BOOL) {
                    require(computed.value(), found.scope(), value.signum() != 0);
                } else {
                    suggest(computed.value(), found.scope(), value, 0, needed);
                }
            } else if (found != null) {
                BigDecimal raw = field.aspect() == Term.Aspect.RAW ? value : inverse.raw(found.member(), value);
                Hint hint = hint(found.member());
                List<BigDecimal> values = needed ? hint.needed : hint.notable;
                if (raw != null && !values.contains(raw)) {
                    values.add(raw);
                }
            }
        });
    }

    private Hint hint(Member member) {
        return hints.computeIfAbsent(member, unused -> new Hint());
    }
}
