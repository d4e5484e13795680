package io.apidae.schema.check;

import io.apidae.schema.expr.Expr;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Place;
import java.util.Optional;

/** Binds the expressions that shape a packet, which can read only what a decoder has already passed. */
final class EarlierFields {
    private final ItemUse entry;

    EarlierFields(ItemUse entry) {
        this.entry = entry;
    }

    Term condition(Expr expression) {
        Binder binder = new Binder(entry.scope, null);
        Term term = binder.condition(expression);
        return readsEarlier(binder, expression.place()) ? term : new Term.Flag(false);
    }

    /** Returns a count or size, or nothing after reporting its fault. */
    Optional<Term> size(Text text) {
        return size(text, new Binder(entry.scope, null));
    }

    /** Returns the bits of a spare or a seek, which may depend on where it stands. */
    Optional<Term> move(Text text, BitCursor cursor) {
        return size(text, new Binder(entry.scope, null).at(cursor));
    }

    /** Returns the count or width of one of a table's zones. */
    Term ofZone(Text text, int index) {
        Binder binder = new Binder(entry.scope, null).atIndex(index);
        return binder.integer(text)
                .filter(term -> readsEarlier(binder, text.place()))
                .orElse(new Term.Whole(0));
    }

    private Optional<Term> size(Text text, Binder binder) {
        if (text.isRest()) {
            return Optional.of(new Term.Rest());
        }
        return binder.integer(text)
                .filter(term -> readsEarlier(binder, text.place()) && isPossible(term, text.place()));
    }

    private boolean isPossible(Term term, Place place) {
        if (term instanceof Term.Whole whole && (whole.value() < 0 || whole.value() > Caps.MESSAGE_BITS)) {
            String value = whole.type() == Term.Type.UINT64
                    ? Long.toUnsignedString(whole.value())
                    : Long.toString(whole.value());
            entry.scope.catalog.diagnostics.error(
                    place, "a count or size runs from 0 to " + Caps.MESSAGE_BITS + ", and is not " + value);
            return false;
        }
        return true;
    }

    private boolean readsEarlier(Binder binder, Place place) {
        Optional<ItemUse> later =
                binder.needs().stream().filter(need -> !need.precedes(entry)).findFirst();
        later.ifPresent(need -> entry.scope.catalog.diagnostics.error(
                place, "a count, size or condition can use only earlier fields, and '" + need.name() + "' is not one"));
        return later.isEmpty();
    }
}
