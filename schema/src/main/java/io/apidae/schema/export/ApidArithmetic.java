package io.apidae.schema.export;

import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Range;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a comparison of arithmetic on the APID into a list of the packet's APIDs that meet it. */
final class ApidArithmetic {
    private static final Term APID = Resolver.header(HeaderField.APID);

    private ApidArithmetic() {}

    /** Returns any other condition as it is. */
    static Term listed(Term condition, List<Range> apids) {
        if (!(condition instanceof Term.Binary binary)) {
            return condition;
        } else if (binary.operator().equals("&&")) {
            return TermBuilder.and(listed(binary.left(), apids), listed(binary.right(), apids));
        } else if (binary.operator().equals("||")) {
            return TermBuilder.or(listed(binary.left(), apids), listed(binary.right(), apids));
        } else if (!TermBuilder.OPPOSITE.containsKey(binary.operator())) {
            return condition;
        }
        List<Integer> meeting = new ArrayList<>();
        for (Range range : apids) {
            for (int apid = range.low().intValue(); apid <= range.high().intValue(); apid++) {
                Long left = value(binary.left(), apid);
                Long right = value(binary.right(), apid);
                if (left == null || right == null) {
                    return condition;
                } else if (TermBuilder.compare(binary.operator(), new Term.Whole(left), new Term.Whole(right))
                        .equals(TermBuilder.TRUE)) {
                    meeting.add(apid);
                }
            }
        }
        return RestrictionCriteria.apids(APID, meeting.stream());
    }

    private static @Nullable Long value(Term term, long apid) {
        if (term.equals(APID)) {
            return apid;
        } else if (term instanceof Term.Whole whole && whole.type() == Term.Type.INT) {
            return whole.value();
        }
        if (!(term instanceof Term.Binary binary) || binary.type() != Term.Type.INT) {
            return null;
        }
        Long left = value(binary.left(), apid);
        Long right = value(binary.right(), apid);
        if (left == null || right == null) {
            return null;
        }
        return switch (binary.operator()) {
            case "+" -> left + right;
            case "-" -> left - right;
            case "*" -> left * right;
            case "&" -> left & right;
            case "//" -> right == 0 ? null : Math.floorDiv(left, right);
            case "%" -> right == 0 ? null : Math.floorMod(left, right);
            default -> null;
        };
    }
}
