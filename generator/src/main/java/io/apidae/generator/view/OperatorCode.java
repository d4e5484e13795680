package io.apidae.generator.view;

import com.palantir.javapoet.CodeBlock;
import io.apidae.generator.code.Java;
import io.apidae.generator.code.Java.Kind;
import io.apidae.runtime.support.Conversions;
import io.apidae.schema.layout.Builtin;
import io.apidae.schema.layout.Term;
import java.util.List;
import java.util.stream.Stream;

/** Writes operators and functions, so that integers are computed in {@code long} and reals in {@code double}. */
final class OperatorCode {
    private final TermCode terms;

    OperatorCode(TermCode terms) {
        this.terms = terms;
    }

    Java value(Term term) {
        Kind kind = Kind.of(term.type());
        if (term instanceof Term.Unary unary) {
            return operand(unary.operand(), kind).prefix(unary.operator());
        } else if (term instanceof Term.Choose choose) {
            Java then = terms.value(choose.then());
            Java otherwise = terms.value(choose.otherwise());
            if (then.kind() == Kind.INT && otherwise.kind() == Kind.INT && kind == Kind.LONG) {
                return terms.value(choose.condition()).choose(then, otherwise, Kind.INT);
            }
            return terms.value(choose.condition())
                    .choose(convert(choose.then(), then, kind), convert(choose.otherwise(), otherwise, kind), kind);
        } else if (term instanceof Term.Call call) {
            return call(call, kind);
        }
        Term.Binary binary = (Term.Binary) term;
        boolean real = Stream.of(binary, binary.left(), binary.right()).anyMatch(each -> each.type() == Term.Type.REAL);
        if (real) {
            return real(binary, kind);
        }
        return kind == Kind.BOOLEAN ? comparison(binary) : integer(binary, kind);
    }

    private Java operand(Term term, Kind kind) {
        return convert(term, terms.value(term), kind);
    }

    private Java convert(Term term, Java value, Kind kind) {
        if (term instanceof Term.Whole whole && value.kind() == Kind.INT) {
            return kind == Kind.DOUBLE
                    ? terms.real(term)
                    : new Java(CodeBlock.of("$LL", whole.value()), kind, value.precedence());
        }
        return value.as(kind);
    }

    private Java real(Term.Binary binary, Kind kind) {
        Java left = terms.real(binary.left()).widening();
        Java right = terms.real(binary.right()).widening();
        if (right.kind() != Kind.DOUBLE) {
            left = left.as(Kind.DOUBLE);
        }
        return binary.operator().equals("//")
                ? Java.of(kind, "$T.floor($L)", Math.class, left.infix("/", right, kind))
                : left.infix(binary.operator(), right, kind);
    }

    private Java comparison(Term.Binary binary) {
        Java left = terms.value(binary.left());
        Java right = terms.value(binary.right());
        String operator = binary.operator();
        boolean leftUnsigned = left.kind() == Kind.UNSIGNED_LONG;
        boolean rightUnsigned = right.kind() == Kind.UNSIGNED_LONG;
        Java zero = Java.literal(0);
        if (leftUnsigned && rightUnsigned) {
            return Java.of(Kind.INT, "$T.compareUnsigned($L, $L)", Long.class, left, right)
                    .infix(operator, zero, Kind.BOOLEAN);
        } else if (leftUnsigned) {
            return mixed(left, right).infix(operator, zero, Kind.BOOLEAN);
        }
        return rightUnsigned
                ? zero.infix(operator, mixed(right, left), Kind.BOOLEAN)
                : left.infix(operator, right, Kind.BOOLEAN);
    }

    private static Java mixed(Java unsigned, Java signed) {
        return Java.of(Kind.INT, "$T.compareUnsignedToSigned($L, $L)", Conversions.class, unsigned, signed);
    }

    private Java integer(Term.Binary binary, Kind kind) {
        String operator = binary.operator();
        Java left = terms.value(binary.left());
        Java right = terms.value(binary.right());
        boolean unsigned = left.kind() == Kind.UNSIGNED_LONG || right.kind() == Kind.UNSIGNED_LONG;
        boolean shift = operator.equals("<<") || operator.equals(">>");
        if (left.kind() == Kind.INT && (shift || right.kind() == Kind.INT)) {
            left = convert(binary.left(), left, Kind.LONG);
        }
        if (shift) {
            return shift(binary, left, right, kind);
        }
        if (operator.equals("//") || operator.equals("%")) {
            boolean quotient = operator.equals("//");
            // A long divisor, so that floorMod's result is a long too.
            Java divisor = convert(binary.right(), right, Kind.LONG);
            return unsigned
                    ? Java.of(
                            kind,
                            "$T.$L($L, $L)",
                            Long.class,
                            quotient ? "divideUnsigned" : "remainderUnsigned",
                            left,
                            divisor)
                    : Java.of(kind, "$T.$L($L, $L)", Math.class, quotient ? "floorDiv" : "floorMod", left, divisor);
        }
        return left.infix(operator, right, kind);
    }

    private static Java shift(Term.Binary binary, Java left, Java right, Kind kind) {
        boolean leftward = binary.operator().equals("<<");
        boolean logical = !leftward && left.kind() == Kind.UNSIGNED_LONG;
        if (binary.right() instanceof Term.Whole distance && distance.value() >= 0 && distance.value() < Long.SIZE) {
            return left.infix(logical ? ">>>" : binary.operator(), right, kind);
        }
        String rightward = logical ? "shiftRightUnsigned" : "shiftRight";
        return Java.of(kind, "$T.$L($L, $L)", Conversions.class, leftward ? "shiftLeft" : rightward, left, right);
    }

    private Java call(Term.Call call, Kind kind) {
        List<Java> arguments = call.arguments().stream()
                .map(argument -> operand(argument, call.function() == Builtin.INT ? Kind.DOUBLE : kind))
                .toList();
        CodeBlock list = CodeBlock.join(arguments.stream().map(Java::code).toList(), ", ");
        return switch (call.function()) {
            case INT, FLOAT -> arguments.get(0).as(kind);
            case ROUND -> Java.of(kind, "$T.round($L)", Conversions.class, list);
            case CVD -> Java.of(kind, "$T.callendarVanDusen($L)", Conversions.class, list);
            case NTC -> Java.of(kind, "$T.ntcBeta($L)", Conversions.class, list);
            case BCD -> Java.of(kind, "$T.bcd($L)", Conversions.class, list);
            case LN -> Java.of(kind, "$T.log($L)", Math.class, list);
            default -> Java.of(kind, "$T.$L($L)", Math.class, call.function().label(), list);
        };
    }
}
