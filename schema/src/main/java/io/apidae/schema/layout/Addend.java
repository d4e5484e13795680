package io.apidae.schema.layout;

import java.util.List;
import java.util.function.Consumer;

/** One part of the seconds of a time that is computed. The time is invalid if a term that it reads is missing. */
public sealed interface Addend {
    /** Shows the action each term that it evaluates. */
    void forEachTerm(Consumer<Term> action);

    /** A number, each unit of which is so many seconds. */
    sealed interface Weighted extends Addend {
        Ratio weight();
    }

    /** An integer or a real. */
    record Count(Term count, Ratio weight) implements Weighted {
        @Override
        public void forEachTerm(Consumer<Term> action) {
            action.accept(count);
        }
    }

    /** One integer over another that is no constant. */
    record Quotient(Term dividend, Term divisor, Ratio weight) implements Weighted {
        @Override
        public void forEachTerm(Consumer<Term> action) {
            action.accept(dividend);
            action.accept(divisor);
        }
    }

    /** Another time, as its seconds since 1970. */
    record Time(Term.Field time, Ratio weight) implements Weighted {
        @Override
        public void forEachTerm(Consumer<Term> action) {
            action.accept(time);
        }
    }

    /** One of two sums. */
    record Choice(Term condition, List<Addend> then, List<Addend> otherwise) implements Addend {
        @Override
        public void forEachTerm(Consumer<Term> action) {
            action.accept(condition);
            then.forEach(addend -> addend.forEachTerm(action));
            otherwise.forEach(addend -> addend.forEachTerm(action));
        }
    }
}
