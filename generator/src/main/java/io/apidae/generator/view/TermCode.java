package io.apidae.generator.view;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Constants;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.generator.code.Literals;
import io.apidae.generator.plan.JavaNames;
import io.apidae.generator.plan.MissionPlan;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.runtime.support.Curve;
import io.apidae.runtime.time.Epoch;
import io.apidae.schema.layout.Builtin;
import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.Position;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import io.apidae.schema.model.Conversion;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes terms as Java expressions inside one view's class, with the guards under which they have a value. */
final class TermCode {
    private final MissionPlan mission;
    private final ViewPlan view;
    private final Constants constants;
    private final @Nullable Java ownRaw;
    private final Function<Position, String> offsets;
    private @Nullable Hoisted hoisted;

    TermCode(MissionPlan mission, ViewPlan view, Constants constants) {
        this(mission, view, constants, null, position -> new FieldAddress(view, position, 0).relativeBit());
    }

    private TermCode(
            MissionPlan mission,
            ViewPlan view,
            Constants constants,
            @Nullable Java ownRaw,
            Function<Position, String> offsets) {
        this.offsets = offsets;
        this.mission = mission;
        this.view = view;
        this.constants = constants;
        this.ownRaw = ownRaw;
    }

    TermCode converting(Java raw) {
        return new TermCode(mission, view, constants, raw, offsets);
    }

    /** Returns the same for a class that has its own way to the bits from the struct's start to a position. */
    TermCode placing(Function<Position, String> way) {
        return new TermCode(mission, view, constants, ownRaw, way);
    }

    /** Returns the same for the body of a loop over a field's elements. */
    TermCode looping(Hoisted ahead) {
        TermCode inLoop = new TermCode(mission, view, constants, ownRaw, offsets);
        inLoop.hoisted = ahead;
        return inLoop;
    }

    @Nullable
    Hoisted hoisted() {
        return hoisted;
    }

    /** Returns the three arguments that give a key. */
    CodeBlock key(List<Term> parts) {
        return IntStream.range(0, 3)
                .mapToObj(i -> i < parts.size() ? value(parts.get(i)).code() : CodeBlock.of("0"))
                .collect(CodeBlock.joining(", "));
    }

    /** Returns a count or size, which is -1 where it has no value. */
    Java orMinusOne(Term term) {
        Java guard = guard(term);
        return guard == null ? value(term) : guard.choose(value(term), Java.literal(-1), Kind.LONG);
    }

    /** Returns a real value, which is NaN where the term is missing. */
    Java realOrNaN(Term term) {
        Java guard = guard(term);
        return guard == null
                ? real(term).widening()
                : guard.choose(real(term).as(Kind.DOUBLE), Java.literal(Double.NaN), Kind.DOUBLE);
    }

    /** Returns a condition in which each comparison with something missing is false. */
    Java condition(Term term) {
        if (term instanceof Term.Binary binary && isShortCircuit(binary)) {
            return condition(binary.left()).infix(binary.operator(), condition(binary.right()), Kind.BOOLEAN);
        }
        return term instanceof Term.Unary not
                ? condition(not.operand()).prefix("!")
                : value(term).onlyIf(guard(term));
    }

    Java value(Term term) {
        Kind kind = Kind.of(term.type());
        if (term instanceof Term.Whole whole) {
            return kind == Kind.LONG
                    ? Java.literal(whole.value())
                    : Java.hex(whole.value()).as(kind);
        } else if (term instanceof Term.Real real) {
            return Java.literal(real.value());
        } else if (term instanceof Term.Flag flag) {
            return Java.of(kind, "$L", flag.value());
        } else if (term instanceof Term.OwnRaw) {
            return Objects.requireNonNull(ownRaw);
        } else if (term instanceof Term.Offset offset) {
            return Java.of(Kind.INT, "($L)", offsets.apply(offset.position()));
        } else if (term instanceof Term.Index index) {
            return Java.of(Kind.INT, index.own() ? "index" : "element");
        } else if (term instanceof Term.Header header) {
            return header(header.field());
        } else if (term instanceof Term.Setting setting) {
            return setting(setting.name());
        } else if (term instanceof Term.Field field) {
            return new FieldCode(mission, view, this, field).value();
        } else if (term instanceof Term.Matches matches) {
            return new FieldCode(mission, view, this, matches.field()).matches(matches.bytes());
        } else if (term instanceof Term.Lookup lookup) {
            return Java.of(
                    kind, "$L.at($L)", curve(lookup.table()), real(lookup.x()).widening());
        }
        return new OperatorCode(this).value(term);
    }

    /** Returns the holder of a time field. */
    CodeBlock time(Term.Field field) {
        return new FieldCode(mission, view, this, field).accessor();
    }

    /** Returns the value, with an integer literal written as a real one. */
    Java real(Term term) {
        return term instanceof Term.Whole whole && term.type() == Term.Type.INT
                ? Java.literal((double) whole.value())
                : value(term);
    }

    /** Returns the condition under which the term has a value, or null if it always has. */
    @Nullable
    Java guard(Term term) {
        if (!Terms.mayBeMissing(term)) {
            return null;
        } else if (term instanceof Term.Field field) {
            return new FieldCode(mission, view, this, field).guard();
        } else if (term instanceof Term.Choose choose) {
            return Java.and(
                    guard(choose.condition()), guardOfBranch(choose.condition(), choose.then(), choose.otherwise()));
        } else if (term instanceof Term.Binary binary && isShortCircuit(binary)) {
            Java right = guard(binary.right());
            Java decided = binary.operator().equals("||")
                    ? value(binary.left())
                    : value(binary.left()).prefix("!");
            return Java.and(guard(binary.left()), right == null ? null : decided.infix("||", right, Kind.BOOLEAN));
        }
        // Operands often share a guard, as when a formula reads one remembered packet several times.
        Map<String, Java> guards = new LinkedHashMap<>();
        collectGuards(term, guards);
        return guards.values().stream()
                .reduce((first, second) -> second.onlyIf(first))
                .orElse(null);
    }

    private void collectGuards(Term term, Map<String, Java> guards) {
        List<Java> own = new ArrayList<>();
        if (term instanceof Term.Field field) {
            own.addAll(Terms.mayBeMissing(field) ? new FieldCode(mission, view, this, field).guards() : List.of());
        } else if (term instanceof Term.Choose || isShortCircuit(term)) {
            Stream.ofNullable(guard(term)).forEach(own::add);
        } else {
            Terms.operands(term).forEach(operand -> collectGuards(operand, guards));
            if (Terms.mayDivideByZero(term)) {
                own.add(value(((Term.Binary) term).right()).infix("!=", Java.literal(0), Kind.BOOLEAN));
            } else if (term instanceof Term.Call call && call.function() == Builtin.INT) {
                Java magnitude = Java.of(
                        Kind.DOUBLE,
                        "$T.abs($L)",
                        Math.class,
                        value(call.arguments().get(0)));
                own.add(magnitude.infix("<=", Java.of(Kind.DOUBLE, "0x1p53"), Kind.BOOLEAN));
            }
        }
        own.forEach(guard -> guards.putIfAbsent(guard.code().toString(), guard));
    }

    private static boolean isShortCircuit(Term term) {
        return term instanceof Term.Binary binary
                && (binary.operator().equals("&&") || binary.operator().equals("||"));
    }

    private @Nullable Java guardOfBranch(Term condition, Term then, Term otherwise) {
        Java first = guard(then);
        Java second = guard(otherwise);
        Java always = Java.of(Kind.BOOLEAN, "true");
        return first == null && second == null
                ? null
                : value(condition)
                        .choose(first == null ? always : first, second == null ? always : second, Kind.BOOLEAN);
    }

    /** Returns the packet itself. */
    String packet() {
        return view.packet() != null ? "this" : "packet";
    }

    /** Returns what precedes a call of one of the packet's own methods. */
    String packetPrefix() {
        return view.packet() != null ? "" : "packet.";
    }

    private Java header(HeaderField field) {
        String method = switch (field) {
            case SECONDARY_HEADER -> "hasSecondaryHeader";
            case SEQUENCE -> "sequenceCount";
            default -> JavaNames.member(field.label());
        };
        return Java.of(
                field == HeaderField.SECONDARY_HEADER ? Kind.BOOLEAN : Kind.INT, "$L$L()", packetPrefix(), method);
    }

    private Java setting(String name) {
        MissionLayout.Setting setting = mission.layout().settings().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return setting.labels() != null
                ? Java.of(Kind.LONG, "mission.$L().value()", mission.settingMethod(name))
                : Java.of(
                        Kind.ofSetting(Objects.requireNonNull(setting.type())),
                        "mission.$L()",
                        mission.settingMethod(name));
    }

    private String curve(Conversion.Table table) {
        String points = IntStream.range(0, table.xs().size())
                .mapToObj(i -> Literals.decimal(table.xs().get(i)) + " "
                        + Literals.decimal(table.ys().get(i)))
                .collect(Collectors.joining(" "));
        return constants.of(
                ClassName.get(Curve.class),
                "CURVE",
                CodeBlock.of(
                        "new $T($L, $L, $L)",
                        Curve.class,
                        table.stepped(),
                        table.extrapolated(),
                        Literals.pieces(points)));
    }

    /** Returns the last two arguments of a call that sets a time. */
    CodeBlock epochAndLeapSeconds(Member.Reading reading) {
        String epoch = Objects.requireNonNull(reading.epoch());
        String name = reading.epochIsSetting()
                ? "mission." + mission.settingMethod(epoch) + "()"
                : constants.of(
                        ClassName.get(Epoch.class),
                        "EPOCH",
                        CodeBlock.of("$T.parse($S)", Epoch.class, plainest(epoch)));
        return CodeBlock.of("$L, mission.leapSeconds()", name);
    }

    /** Leaves out a scale that is the epoch's own. */
    private static String plainest(String epoch) {
        String origin = epoch.replaceFirst(" .*", "");
        return Epoch.parse(origin).equals(Epoch.parse(epoch)) ? origin : epoch;
    }

    Constants constants() {
        return constants;
    }
}
