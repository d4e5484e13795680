package io.apidae.schema.reference;

import io.apidae.schema.layout.Term;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a term as an expression. The conditions that splices and switches add exist only as terms. */
public final class TermText {
    private static final Pattern WORD = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    private TermText() {}

    public static String of(@Nullable Term term) {
        if (term instanceof Term.Whole whole) {
            if (!whole.label().isEmpty()) {
                return WORD.matcher(whole.label()).matches() ? whole.label() : "'" + whole.label() + "'";
            }
            return whole.type() == Term.Type.UINT64
                    ? Long.toUnsignedString(whole.value())
                    : Long.toString(whole.value());
        } else if (term instanceof Term.Real real) {
            return Wording.number(real.value());
        } else if (term instanceof Term.Flag flag) {
            return Boolean.toString(flag.value());
        } else if (term instanceof Term.Header header) {
            return header.field().label();
        } else if (term instanceof Term.Setting setting) {
            return name(setting.name());
        } else if (term instanceof Term.Field field) {
            return field(field);
        } else if (term instanceof Term.Unary unary) {
            return unary.operator() + operand(unary.operand());
        } else if (term instanceof Term.Binary binary) {
            return side(binary.left(), binary) + " " + binary.operator() + " " + side(binary.right(), binary);
        } else if (term instanceof Term.Choose choose) {
            return operand(choose.condition()) + " ? " + operand(choose.then()) + " : " + operand(choose.otherwise());
        } else if (term instanceof Term.Call call) {
            return call.arguments().stream()
                    .map(TermText::of)
                    .collect(Collectors.joining(", ", call.function().label() + "(", ")"));
        } else if (term instanceof Term.Lookup lookup) {
            return "table(" + of(lookup.x()) + ")";
        } else if (term instanceof Term.Offset offset) {
            return Wording.position(offset.position());
        } else if (term instanceof Term.Rest rest) {
            Term.Delimiter until = rest.until();
            return until != null
                    ? "until 0x" + Long.toHexString(until.pattern()).toUpperCase(Locale.ROOT)
                    : rest.bytes() != null ? "in " + operand(rest.bytes()) + " bytes" : "rest";
        } else if (term instanceof Term.Index) {
            return "index";
        }
        return term == null ? "" : "raw";
    }

    /** Returns the term, in brackets if it has operators. */
    static String operand(Term term) {
        return term instanceof Term.Binary || term instanceof Term.Choose ? "(" + of(term) + ")" : of(term);
    }

    /** Brackets are left out only where no reader could doubt: around comparisons in a chain of one logical operator. */
    private static String side(Term term, Term.Binary parent) {
        boolean plain = isLogical(parent)
                && term instanceof Term.Binary inner
                && (!isLogical(inner) || inner.operator().equals(parent.operator()));
        return plain ? of(term) : operand(term);
    }

    private static boolean isLogical(Term.Binary binary) {
        return binary.operator().equals("&&") || binary.operator().equals("||");
    }

    private static String field(Term.Field field) {
        String latest = field.latest();
        StringJoiner path = new StringJoiner(
                ".",
                latest == null ? "" : "latest(" + name(latest) + subscripts(field.key()) + age(field.age()) + ").",
                "");
        for (Term.Hop hop : field.path()) {
            path.add(name(hop.name()) + subscripts(hop.indices()));
        }
        return switch (field.aspect()) {
            case VALUE -> path.toString();
            case RAW -> "raw(" + path + ")";
            case COUNT -> "count(" + path + ")";
            case PRESENCE -> "has(" + path + ")";
        };
    }

    private static String subscripts(List<Term> indices) {
        return indices.stream().map(index -> "[" + of(index) + "]").collect(Collectors.joining());
    }

    private static String age(Term.@Nullable Age age) {
        return age == null || age.equals(Term.Age.SAME_CYCLE)
                ? ""
                : ", " + of(age.most()) + (age.lead().equals(new Term.Whole(0)) ? "" : ", " + of(age.lead()));
    }

    private static String name(String name) {
        return WORD.matcher(name).matches() ? name : "`" + name + "`";
    }
}
