package io.apidae.schema.check;

import io.apidae.schema.expr.Expr;
import io.apidae.schema.expr.ExpressionException;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks a call of {@code latest()}: the packet that it names, its key and its age. */
final class LatestCall {
    private final Expr.Call call;
    private final FieldScope scope;
    private final Binder binder;
    private final References references;
    private final List<Expr> subscripts = new ArrayList<>();
    private final PacketDef packet;

    LatestCall(Expr.Call call, FieldScope scope, Binder binder, References references) {
        this.call = call;
        this.scope = scope;
        this.binder = binder;
        this.references = references;
        Expr named = call.arguments().get(0);
        while (named instanceof Expr.Subscript subscript) {
            subscripts.add(0, subscript.index());
            named = subscript.array();
        }
        if (call.arguments().size() > 3 || !(named instanceof Expr.Name name)) {
            throw new ExpressionException(
                    call.place(),
                    "latest() takes the name of a packet, then perhaps the seconds by which it may be older, and later");
        }
        PacketDef found = scope.catalog.packets.resolve(new Text(name.place(), name.name()));
        if (found == null) {
            throw new ExpressionException(name.place(), "");
        }
        packet = found;
        check(name.place());
        scope.catalog.remembered.add(packet.name());
    }

    private void check(Place place) {
        if (subscripts.size() != packet.key().size()) {
            throw new ExpressionException(
                    place,
                    packet.key().isEmpty()
                            ? "'" + packet.name() + "' has no 'key', so it takes no subscripts"
                            : "'" + packet.name() + "' has a key; pick a packet, as in latest(" + packet.name()
                                    + packet.key().stream()
                                            .map(part -> "[" + part.text() + "]")
                                            .collect(Collectors.joining())
                                    + ")");
        } else if (subscripts.isEmpty()
                && scope.packet != null
                && scope.packet.name().equals(packet.name())) {
            throw new ExpressionException(
                    place,
                    "latest() is for another packet, or for one with another 'key'; name this one's field directly");
        } else if (!subscripts.isEmpty() && scope.packet == null && !scope.unused) {
            throw new ExpressionException(place, "a record header cannot pick a packet by its key");
        }
    }

    PacketDef packet() {
        return packet;
    }

    /** Takes the field whose conversion or value makes the call, if one does. */
    Recall recall(@Nullable ItemUse self) {
        List<Term> key = new ArrayList<>();
        for (int i = 0; i < subscripts.size(); i++) {
            ItemUse part =
                    scope.catalog.scopeOf(packet).fields.get(packet.key().get(i).text());
            EnumDef labels = part == null ? null : LazyValue.of(part).reading().labels();
            Expr subscript = subscripts.get(i);
            key.add(binder.bind(subscript, labels).integer(subscript.place()).term());
        }
        Recall any = new Recall(packet.name(), List.copyOf(key), null);
        return new Recall(packet.name(), any.key(), call.arguments().size() == 1 ? cycle(self) : age(any));
    }

    /** A value that is put together from several packets of one APID must not mix two cycles. */
    private Term.@Nullable Age cycle(@Nullable ItemUse self) {
        boolean spreads = self != null
                && self.item instanceof Item.Derived
                && subscripts.isEmpty()
                && scope.packet != null
                && ((scope.packet.isHeaderless() && packet.isHeaderless())
                        || scope.packet.apids().stream()
                                .anyMatch(own -> packet.apids().stream().anyMatch(own::overlaps)));
        if (spreads) {
            scope.catalog.cyclic.add(packet.name());
        }
        return spreads ? Term.Age.SAME_CYCLE : null;
    }

    private Term.@Nullable Age age(Recall remembered) {
        List<Expr> arguments = call.arguments();
        Term most = seconds(arguments.get(1));
        Term lead = arguments.size() > 2 ? seconds(arguments.get(2)) : new Term.Whole(0);
        List<Term.Field> theirs = references.firstTime(scope.catalog.scopeOf(packet), remembered, 0, call.place());
        if (scope.unused) {
            return null;
        }
        FieldScope reader = scope;
        int up = 0;
        for (; reader.owner != null; up++) {
            reader = reader.owner.scope;
        }
        return new Term.Age(most, lead, theirs, references.firstTime(reader, Recall.NONE, up, call.place()));
    }

    private Term seconds(Expr expression) {
        Term term = binder.bind(expression).term();
        List<Term> parts = new ArrayList<>();
        Terms.walk(term, parts::add);
        if (term.type() == Term.Type.BOOL
                || Terms.mayBeMissing(term)
                || parts.stream()
                        .anyMatch(part -> part instanceof Term.Field
                                || part instanceof Term.OwnRaw
                                || part instanceof Term.Header
                                || part instanceof Term.Index)) {
            throw new ExpressionException(expression.place(), "an age is a number of seconds: a constant or a setting");
        } else if ((term instanceof Term.Whole whole && whole.value() < 0)
                || (term instanceof Term.Real real && !(real.value() >= 0))) {
            throw new ExpressionException(expression.place(), "an age is zero seconds or more");
        }
        return term;
    }
}
