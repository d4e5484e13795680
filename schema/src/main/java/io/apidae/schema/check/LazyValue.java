package io.apidae.schema.check;

import io.apidae.schema.expr.ExpressionException;
import io.apidae.schema.layout.Builtin;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Place;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A field's value, resolved when first asked for, since a formula may name any other field.
 *
 * @param computed a derived field's value; null if it is faulty, or the field is stored
 * @param needs the fields that its conversion or its value reads
 */
record LazyValue(Member.Reading reading, @Nullable BoundTerm computed, Set<ItemUse> needs) {
    static LazyValue of(ItemUse entry) {
        LazyValue known = entry.resolved;
        if (known != null) {
            return known;
        }
        List<ItemUse> resolving = entry.scope.catalog.resolving;
        if (resolving.contains(entry)) {
            String cycle = resolving.subList(resolving.indexOf(entry), resolving.size()).stream()
                    .map(ItemUse::name)
                    .collect(Collectors.joining(" -> ", "", " -> " + entry.name()));
            throw new ExpressionException(
                    entry.place(),
                    "'" + entry.name() + "' is computed from itself, in the cycle " + cycle
                            + "; raw(x) is x before conversion");
        }
        if (resolving.size() >= Caps.FORMULA_CHAIN) {
            throw new ExpressionException(
                    entry.place(), "formulas name one another deeper than the limit of " + Caps.FORMULA_CHAIN);
        }
        resolving.add(entry);
        try {
            LazyValue resolved = resolve(entry);
            entry.resolved = resolved;
            return resolved;
        } finally {
            resolving.remove(resolving.size() - 1);
        }
    }

    private static LazyValue resolve(ItemUse entry) {
        Binder binder = new Binder(entry.scope, entry);
        Member.Reading reading = new CalibrationCheck(entry, binder).reading();
        if (!(entry.item instanceof Item.Derived derived)) {
            return new LazyValue(TimeAddends.of(entry, reading, reading.conversion()), null, binder.needs());
        }
        BoundTerm value = binder.value(derived.value(), reading.labels()).orElse(null);
        if (value != null && derived.type() != null) {
            if (!value.isInteger()) {
                entry.scope.catalog.diagnostics.error(
                        entry.place(),
                        "'" + entry.name() + "' is " + derived.type()
                                + ", so its value must be an integer; int(x) makes one");
            }
        } else if (value != null && entry.dimensions() > 0 && Terms.mayBeMissing(value.term())) {
            // An element cannot be absent, so one that cannot be computed is NaN.
            value = Operators.call(Builtin.FLOAT, List.of(value.number()));
        }
        if (value != null && !value.isInteger() && reading.labels() != null) {
            entry.scope.catalog.diagnostics.error(
                    entry.place(), "'" + entry.name() + "' has an enum, so its value must always be an integer");
        }
        if (value != null
                && value.type() == Term.Type.BOOL
                && (reading.epoch() != null || derived.calibration().limits() != null)) {
            entry.scope.catalog.diagnostics.error(
                    entry.place(), "'" + entry.name() + "' is a flag, which takes no epoch or limits");
        }
        return new LazyValue(
                TimeAddends.of(entry, reading, value == null ? null : value.term()), value, binder.needs());
    }

    static boolean isOptional(ItemUse entry) {
        if (entry.statedType() != null) {
            return true;
        }
        BoundTerm value = entry.item instanceof Item.Derived ? of(entry).computed : null;
        return entry.condition != null
                || (value != null && value.type() != Term.Type.REAL && Terms.mayBeMissing(value.term()));
    }

    /** Returns the type and range of a stored field's raw value. */
    static BoundTerm raw(ItemUse entry, Place place) {
        NumberType number = entry.number();
        if (number == null) {
            boolean reported = entry.type() instanceof FieldType.Struct && entry.nested() == null;
            throw new ExpressionException(place, reported ? "" : "'" + entry.name() + "' is not a number");
        }
        return new BoundTerm(new Term.OwnRaw(BoundTerm.typeOf(number)), number.range(), null);
    }

    /** Returns the type and range of what the field's name means. A time is its seconds since 1970. */
    BoundTerm value(ItemUse entry, Place place) {
        if (reading.epoch() != null || reading.conversion() != null) {
            return BoundTerm.of(new Term.OwnRaw(Term.Type.REAL));
        }
        if (entry.item instanceof Item.Derived) {
            if (computed == null) {
                throw new ExpressionException(place, "");
            }
            NumberType stated = entry.statedType();
            return new BoundTerm(computed.term(), stated == null ? computed.range() : stated.range(), reading.labels());
        }
        BoundTerm raw = raw(entry, place);
        return Objects.requireNonNull(entry.number()).kind() == NumberType.Kind.BOOL
                ? BoundTerm.of(new Term.OwnRaw(Term.Type.BOOL))
                : new BoundTerm(raw.term(), raw.range(), reading.labels());
    }
}
