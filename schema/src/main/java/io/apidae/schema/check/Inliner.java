package io.apidae.schema.check;

import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import io.apidae.schema.model.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Restates the conversion or derived value of a field as the struct that names the field would have to write it. */
final class Inliner {
    /** A subscript is copied to each use of {@code index}, so a large one could multiply without bound. */
    private static final int MOST_SUBSCRIPT_TERMS = 16;

    private final FieldScope reader;
    private final Term.Field field;

    /** The entry at each hop of the field's path. */
    private final List<ItemUse> entries = new ArrayList<>();

    private final ItemUse target;
    private boolean restated = true;

    Inliner(FieldScope reader, Term.Field field) {
        this.reader = reader;
        this.field = field;
        Catalog catalog = reader.catalog;
        FieldScope within = field.latest() == null
                ? reader
                : catalog.scopeOf(Objects.requireNonNull(catalog.packets.get(field.latest())));
        for (int i = 0; i < field.up(); i++) {
            within = Objects.requireNonNull(within.parent());
        }
        for (Term.Hop hop : field.path()) {
            if (!entries.isEmpty()) {
                within = Objects.requireNonNull(entries.get(entries.size() - 1).nested());
            }
            entries.add(Objects.requireNonNull(within.fields.get(hop.name())));
        }
        target = entries.get(entries.size() - 1);
    }

    boolean isTime() {
        return !isRaw() && LazyValue.of(target).reading().epoch() != null;
    }

    /** Returns the term behind the field's value, or null if it has none or the reader cannot see what it reads. */
    @Nullable
    Term value() {
        if (isRaw() || target.statedType() != null) {
            return null;
        }
        LazyValue resolved = LazyValue.of(target);
        Term own = resolved.computed() != null
                ? resolved.computed().term()
                : resolved.reading().conversion();
        Term moved = own == null ? null : move(own);
        return restated ? moved : null;
    }

    private boolean isRaw() {
        return field.aspect() == Term.Aspect.RAW && !(target.item instanceof Item.Derived);
    }

    private Term move(Term term) {
        if (term instanceof Term.OwnRaw) {
            return field.asking(Term.Aspect.RAW, term.type());
        } else if (term instanceof Term.Index index) {
            return index(index.own() ? target : arrayAround(target.scope));
        } else if (term instanceof Term.Field inner) {
            return field(inner);
        } else if (term instanceof Term.Unary unary) {
            return new Term.Unary(unary.operator(), move(unary.operand()), term.type());
        } else if (term instanceof Term.Binary binary) {
            return new Term.Binary(binary.operator(), move(binary.left()), move(binary.right()), term.type());
        } else if (term instanceof Term.Choose choose) {
            return new Term.Choose(
                    move(choose.condition()), move(choose.then()), move(choose.otherwise()), term.type());
        } else if (term instanceof Term.Call call) {
            return new Term.Call(call.function(), move(call.arguments()), term.type());
        } else if (term instanceof Term.Lookup lookup) {
            return new Term.Lookup(move(lookup.x()), lookup.table());
        }
        restated &= !(term instanceof Term.Header && field.latest() != null);
        return term;
    }

    private List<Term> move(List<Term> terms) {
        List<Term> moved = new ArrayList<>();
        for (Term term : terms) {
            moved.add(move(term));
        }
        return List.copyOf(moved);
    }

    private Term.Age move(Term.Age age) {
        return age.equals(Term.Age.SAME_CYCLE)
                ? age
                : new Term.Age(
                        age.most(),
                        age.lead(),
                        age.rememberedTime(),
                        age.readerTime().stream().map(this::field).toList());
    }

    private Term.Field field(Term.Field inner) {
        int shared = inner.latest() != null ? 0 : field.path().size() - 1 - inner.up();
        List<Term.Hop> path = new ArrayList<>(field.path().subList(0, Math.max(0, shared)));
        for (Term.Hop hop : inner.path()) {
            path.add(new Term.Hop(hop.name(), move(hop.indices()), hop.optional(), hop.inRange()));
        }
        Term.Field start = inner.latest() != null ? inner : field;
        restated &= inner.latest() == null || field.latest() == null;
        restated &= inner.key().isEmpty();
        Term.Age age = inner.age() == null ? start.age() : move(inner.age());
        return new Term.Field(
                start.latest(),
                start.key(),
                age,
                start.up() + Math.max(0, -shared),
                List.copyOf(path),
                inner.aspect(),
                inner.type());
    }

    /** Returns the position of the element at hand in an array, its dimensions counting as one. */
    private Term index(@Nullable ItemUse array) {
        int hop = entries.indexOf(array);
        if (array == null || hop < 0) {
            restated &= array == arrayAround(reader);
            return new Term.Index(false);
        }
        List<Term> subscripts = field.path().get(hop).indices();
        Term flat = subscripts.get(0);
        for (int i = 1; i < subscripts.size(); i++) {
            restated &= array.literalCount(i) >= 0;
            Term rows = new Term.Binary("*", flat, new Term.Whole(array.literalCount(i)), Term.Type.INT);
            flat = new Term.Binary("+", rows, subscripts.get(i), Term.Type.INT);
        }
        List<Term> terms = new ArrayList<>();
        Terms.walk(flat, terms::add);
        restated &= terms.size() <= MOST_SUBSCRIPT_TERMS;
        return flat;
    }

    private static @Nullable ItemUse arrayAround(FieldScope scope) {
        ItemUse array = scope.owner;
        while (array != null && array.dimensions() == 0) {
            array = array.scope.owner;
        }
        return array;
    }
}
