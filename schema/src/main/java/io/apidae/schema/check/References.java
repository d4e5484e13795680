package io.apidae.schema.check;

import io.apidae.schema.expr.Expr;
import io.apidae.schema.expr.ExpressionException;
import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.PacketDef;
import io.apidae.schema.model.Range;
import io.apidae.schema.model.Text;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Place;
import io.apidae.schema.source.Spelling;
import io.apidae.schema.source.Typography;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Resolves names and paths. A name is sought among the words of the language, then the fields of the struct and of
 * those around it, then the settings, then the primary header's fields and the constants.
 */
final class References {
    private static final Map<String, Term> CONSTANTS = Map.of(
            "true",
            new Term.Flag(true),
            "false",
            new Term.Flag(false),
            "pi",
            new Term.Real(Math.PI),
            "nan",
            new Term.Real(Double.NaN));
    /** What ICDs and other tools call the value that is being converted. */
    private static final Set<String> NAMES_OF_RAW =
            Set.of("x", "n", "v", "dn", "adc", "count", "counts", "val", "value", "raw", "raw_value", "self", "this");

    private static final Range ANY_COUNT = Range.of(0, Caps.MESSAGE_BITS);

    final Set<ItemUse> needs = new LinkedHashSet<>();

    /** The words for positions, which only a spare or a seek has. */
    Map<String, Term> places = Map.of();

    /** What {@code index} is in a table of zones. */
    @Nullable
    BoundTerm fixedIndex;

    /** Whether this is a packet's {@code when}. */
    boolean dispatching;

    private final Binder binder;
    private final FieldScope scope;
    private final @Nullable ItemUse self;

    /** A path as far as it has been followed; its last hop is open to more subscripts. */
    private record Walk(Recall from, int up, List<Term.Hop> done, ItemUse entry, List<BoundTerm> indices) {
        List<Term.Hop> hops() {
            boolean inRange = IntStream.range(0, indices.size())
                    .allMatch(i -> Range.of(0, entry.literalCount(i) - 1)
                            .contains(indices.get(i).range()));
            Term.Hop last = new Term.Hop(
                    entry.name(), indices.stream().map(BoundTerm::term).toList(), LazyValue.isOptional(entry), inRange);
            return Stream.concat(done.stream(), Stream.of(last)).toList();
        }
    }

    References(Binder binder, FieldScope scope, @Nullable ItemUse self) {
        this.binder = binder;
        this.scope = scope;
        this.self = self;
    }

    boolean knows(Expr.Name name) {
        return isWord(name) || start(name.name()) != null || global(name) != null;
    }

    BoundTerm resolve(Expr expression, Term.Aspect aspect) {
        if (expression instanceof Expr.Name name && aspect == Term.Aspect.VALUE) {
            if (fixedIndex != null && !name.quoted() && name.name().equals("index")) {
                return fixedIndex;
            } else if (isWord(name)) {
                return name.name().equals("raw") ? ownRaw(name.place()) : index();
            }
            BoundTerm global = start(name.name()) == null ? global(name) : null;
            if (global != null) {
                return global;
            }
        }
        requireField(expression);
        Walk walk = follow(expression);
        ItemUse entry = walk.entry;
        Place place = expression.place();
        if (aspect == Term.Aspect.PRESENCE) {
            noteNeeds(walk, entry.item instanceof Item.Derived && !isChained(walk));
            return BoundTerm.of(term(walk, aspect, Term.Type.BOOL));
        }
        if (aspect == Term.Aspect.COUNT) {
            if (entry.dimensions() == 0 || !walk.indices.isEmpty()) {
                throw new ExpressionException(
                        place, "count() takes a whole array, and '" + entry.name() + "' here is none");
            }
            noteNeeds(walk, false);
            return new BoundTerm(term(walk, aspect, Term.Type.INT), ANY_COUNT, null);
        }
        requireElement(walk, place);
        NumberType stated = entry.statedType();
        if (isChained(walk) && stated != null) {
            return new BoundTerm(term(walk, aspect, Term.Type.INT), stated.range(), null);
        }
        boolean raw = aspect == Term.Aspect.RAW && !(entry.item instanceof Item.Derived);
        noteNeeds(walk, !raw);
        BoundTerm value =
                raw ? LazyValue.raw(entry, place) : LazyValue.of(entry).value(entry, place);
        return new BoundTerm(term(walk, aspect, value.type()), value.range(), value.labels());
    }

    /** Returns the comparison of a string with a text, or of bytes with their hex digits; null for any other field. */
    @Nullable
    Term matches(Expr subject, Expr.Label text) {
        boolean isPath = subject instanceof Expr.Name name
                ? start(name.name()) != null
                : subject instanceof Expr.Select || subject instanceof Expr.Subscript;
        Walk walk = isPath ? follow(subject) : null;
        FieldType type = walk == null ? null : walk.entry.type();
        if (walk == null || !(type instanceof FieldType.Characters || type instanceof FieldType.Bytes)) {
            return null;
        } else if (!dispatching) {
            throw new ExpressionException(text.place(), "only a packet's 'when' can compare a string or bytes");
        } else if (type instanceof FieldType.Bytes && !text.text().matches("([0-9a-fA-F]{2})*+")) {
            throw new ExpressionException(text.place(), "bytes compare with their hex digits, as in 'B562'");
        }
        requireElement(walk, subject.place());
        noteNeeds(walk, false);
        byte[] bytes = type instanceof FieldType.Characters string
                ? text.text().getBytes(string.form().charset())
                : HexFormat.of().parseHex(text.text());
        return new Term.Matches(
                term(walk, Term.Aspect.PRESENCE, Term.Type.BOOL), new String(bytes, StandardCharsets.ISO_8859_1));
    }

    private void requireField(Expr argument) {
        if (argument instanceof Expr.Name name && start(name.name()) == null && global(name) != null) {
            throw new ExpressionException(
                    name.place(),
                    "raw(), count() and has() take one of the descriptor's fields, which '" + name.name()
                            + "' is not; write the name alone");
        }
    }

    private static Term.Field term(Walk walk, Term.Aspect aspect, Term.Type type) {
        return new Term.Field(walk.from.packet(), walk.from.key(), walk.from.age(), walk.up, walk.hops(), aspect, type);
    }

    /** Tells whether a typed array of an earlier packet of this type is read. It may be the one that is being resolved. */
    private boolean isChained(Walk walk) {
        return walk.entry.statedType() != null
                && walk.entry.valued().calibration().epoch() == null
                && scope.packet != null
                && scope.packet.name().equals(walk.from.packet());
    }

    private void noteNeeds(Walk walk, boolean withItsOwn) {
        Set<ItemUse> indirect = withItsOwn ? LazyValue.of(walk.entry).needs() : Set.of();
        if (walk.from.packet() == null) {
            needs.addAll(indirect);
            if (walk.entry.isMeasured()) {
                needs.add(walk.entry);
            }
        }
    }

    private Walk follow(Expr expression) {
        Place place = expression.place();
        if (expression instanceof Expr.Name name) {
            Walk walk = start(name.name());
            if (walk == null) {
                if (scope.isUsedNowhere()) {
                    scope.catalog.diagnostics.warning(
                            place,
                            unknown(name.name())
                                    + " (nothing uses this struct, so it may be a field of what will hold it)");
                }
                throw new ExpressionException(place, scope.mayLackNames() ? "" : unknown(name.name()));
            }
            return walk;
        }
        if (expression instanceof Expr.Subscript subscript) {
            Walk array = follow(subscript.array());
            ItemUse entry = array.entry;
            if (array.indices.size() >= entry.dimensions()) {
                throw new ExpressionException(
                        place, "'" + entry.name() + "' takes " + entry.dimensions() + " subscripts");
            }
            BoundTerm index =
                    binder.bind(subscript.index()).integer(subscript.index().place());
            long count = entry.literalCount(array.indices.size());
            if (count >= 0 && !Range.of(0, count - 1).overlaps(index.range())) {
                throw new ExpressionException(
                        place, "'" + entry.name() + "' has elements 0 to " + (count - 1) + ", not " + index.range());
            }
            List<BoundTerm> indices =
                    Stream.concat(array.indices.stream(), Stream.of(index)).toList();
            return new Walk(array.from, array.up, array.done, entry, indices);
        }
        if (expression instanceof Expr.Select select) {
            return select(select);
        }
        throw new ExpressionException(place, expression instanceof Expr.Broken ? "" : "expected a field here");
    }

    private Walk select(Expr.Select select) {
        if (select.owner() instanceof Expr.Call call && call.function().equals("latest")) {
            LatestCall latest = new LatestCall(call, scope, binder, this);
            PacketDef packet = latest.packet();
            return new Walk(
                    latest.recall(self),
                    0,
                    List.of(),
                    member(scope.catalog.scopeOf(packet), packet.name(), select),
                    List.of());
        }
        Walk owner = follow(select.owner());
        requireElement(owner, select.owner().place());
        FieldScope nested = owner.entry.nested();
        if (nested == null) {
            boolean reported = owner.entry.type() instanceof FieldType.Struct;
            throw new ExpressionException(
                    select.place(), reported ? "" : "'" + owner.entry.name() + "' is not a struct");
        }
        noteNeeds(owner, false);
        return new Walk(owner.from, owner.up, owner.hops(), member(nested, owner.entry.name(), select), List.of());
    }

    /** Returns a packet's time fields in order, up to the first that it always has. */
    List<Term.Field> firstTime(FieldScope packet, Recall from, int up, Place place) {
        List<Term.Field> times = new ArrayList<>();
        if (packet.packet == null) {
            throw new ExpressionException(place, "an age is measured between two packets, and a record header is none");
        }
        findTimes(packet, from, up, List.of(), times);
        if (times.isEmpty()) {
            throw new ExpressionException(
                    place,
                    packet.mayLackNames()
                            ? ""
                            : "an age is measured between two packets' first time fields, and '" + packet.packet.name()
                                    + "' has none");
        }
        return List.copyOf(times);
    }

    private boolean findTimes(FieldScope within, Recall from, int up, List<Term.Hop> path, List<Term.Field> times) {
        for (ItemUse entry : within.fields.all()) {
            Walk walk = new Walk(
                    from, up, path, entry, Collections.nCopies(entry.dimensions(), BoundTerm.whole(BigInteger.ZERO)));
            FieldScope nested = entry.nested();
            if (entry.type() instanceof FieldType.Time
                    || (nested == null && entry.valued().calibration().epoch() != null)) {
                noteNeeds(walk, true);
                times.add(term(walk, Term.Aspect.VALUE, Term.Type.REAL));
                if (walk.hops().stream().allMatch(hop -> hop.inRange() && !hop.optional())) {
                    return true;
                }
            } else if (nested != null && findTimes(nested, from, up, walk.hops(), times)) {
                return true;
            }
        }
        return false;
    }

    private static ItemUse member(FieldScope within, String owner, Expr.Select select) {
        ItemUse entry = within.fields.get(select.name());
        if (entry == null) {
            throw new ExpressionException(
                    select.place(),
                    "'" + owner + "' has no field '" + select.name() + "'"
                            + Spelling.hintOrList(select.name(), within.fields.names()));
        }
        return entry;
    }

    private static void requireElement(Walk walk, Place place) {
        if (walk.indices.size() < walk.entry.dimensions()) {
            String name = walk.entry.name();
            throw new ExpressionException(
                    place,
                    "'" + name + "' is an array; pick an element, as in " + name
                            + "[0]".repeat(walk.entry.dimensions()));
        }
    }

    private @Nullable Walk start(String name) {
        int up = 0;
        for (FieldScope within = scope; within != null; within = within.parent(), up++) {
            ItemUse entry = within.fields.get(name);
            if (entry != null) {
                return new Walk(Recall.NONE, up, List.of(), entry, List.of());
            }
        }
        return null;
    }

    private boolean isWord(Expr.Name name) {

        return !name.quoted()
                && ((name.name().equals("raw") && isConverting())
                        || (name.name().equals("index") && indexed() != null && start("index") == null));
    }

    private BoundTerm ownRaw(Place place) {
        return LazyValue.raw(Objects.requireNonNull(self), place);
    }

    /** Returns the array whose element's position {@code index} is. */
    private @Nullable ItemUse indexed() {
        ItemUse array = self != null ? self : scope.owner;
        while (array != null && array.dimensions() == 0) {
            array = array.scope.owner;
        }
        return array;
    }

    private BoundTerm index() {
        ItemUse array = Objects.requireNonNull(indexed());
        long elements = 1;
        for (int i = 0; i < array.dimensions(); i++) {
            long count = array.literalCount(i);
            elements = Math.min(elements * (count < 0 ? Caps.MESSAGE_BITS : count), Caps.MESSAGE_BITS);
        }
        return new BoundTerm(new Term.Index(array == self), Range.of(0, Math.max(0, elements - 1)), null);
    }

    private @Nullable BoundTerm global(Expr.Name name) {
        MissionLayout.Setting setting = scope.catalog.settings.get(name.name());
        NumberType type = setting == null ? null : setting.type();
        if (setting != null && type != null) {
            Term.Type termType = type.kind() == NumberType.Kind.BOOL ? Term.Type.BOOL : BoundTerm.typeOf(type);
            return new BoundTerm(new Term.Setting(name.name(), termType), type.range(), setting.labels());
        }
        for (HeaderField field : HeaderField.values()) {
            boolean isAbsent =
                    scope.packet != null && scope.packet.isHeaderless() && field != HeaderField.PACKET_LENGTH;
            if (field.label().equals(name.name()) && (scope.packet != null || scope.unused) && !isAbsent) {
                return new BoundTerm(new Term.Header(field), field.type().range(), null);
            }
        }
        Term place = places.get(name.name());
        if (place != null) {
            return new BoundTerm(place, ANY_COUNT, null);
        }
        return CONSTANTS.containsKey(name.name()) ? BoundTerm.of(CONSTANTS.get(name.name())) : null;
    }

    private String unknown(String name) {
        List<String> known = new ArrayList<>(scope.catalog.settings.keySet());
        for (FieldScope within = scope; within != null; within = within.parent()) {
            known.addAll(within.fields.names());
        }
        Arrays.stream(HeaderField.values()).forEach(field -> known.add(field.label()));
        String hint = switch (name) {
            case "raw" -> "; it stands for the raw value only in a conversion: write raw(field)";
            case "index" -> "; it stands for an element's position only inside an array";
            case Text.REST -> "; it is a count or size only on its own";
            default -> known.contains(name) ? "; it has no value here" : likelyName(name, known);
        };
        return "unknown name '" + name + "'" + hint;
    }

    private String likelyName(String name, List<String> known) {
        if (isConverting() && NAMES_OF_RAW.contains(name.toLowerCase(Locale.ROOT))) {
            return "; in a conversion, the field's own value is 'raw'";
        }
        return Typography.hint(name).isEmpty() ? Spelling.hint(name, known) : Typography.hint(name);
    }

    private boolean isConverting() {
        return self != null && !(self.item instanceof Item.Derived);
    }
}
