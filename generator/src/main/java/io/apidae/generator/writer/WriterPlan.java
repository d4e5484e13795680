package io.apidae.generator.writer;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import io.apidae.generator.plan.MemberPlan;
import io.apidae.generator.plan.MissionPlan;
import io.apidae.generator.plan.NamePool;
import io.apidae.generator.plan.TypeNames;
import io.apidae.generator.plan.ViewPlan;
import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import io.apidae.schema.layout.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The writers of one mission: their names and variables, and which fields their expressions read or fill in. */
public final class WriterPlan {
    private static final int HEADER_BITS = 48;
    private static final int LENGTH_BIT = 32;
    /** In a wider struct, setters of engineering values could take a writer past the limits of a class. */
    private static final int MOST_INVERTED_FIELDS = 1000;

    private static final String RESERVED = "mission packet parent element decoder start word io java";

    /** A number that lies in the primary header; one with no field is a struct's word. */
    record HeaderLeaf(String owner, @Nullable WriterField stored, Storage.Scalar storage, long bit) {}

    private final MissionPlan mission;
    private final ClassName factory;
    private final Map<ViewPlan, ClassName> classes = new LinkedHashMap<>();
    private final IdentityHashMap<MemberPlan, WriterField> stored = new IdentityHashMap<>();
    private final Map<ViewPlan, List<HeaderLeaf>> headers = new HashMap<>();
    private final Set<MemberPlan> lengths = identitySet();
    private final Set<MemberPlan> read = identitySet();
    private final Set<MemberPlan> converted = identitySet();
    private final Set<MemberPlan> inverted = identitySet();
    private final Set<MemberPlan> deferred = identitySet();
    private final Set<MemberPlan> filled = identitySet();
    private final Map<ViewPlan, Boolean> settling = new HashMap<>();

    /** Plans the writers. The decoders have their names already, so writers never change those. */
    public WriterPlan(MissionPlan mission, TypeNames typeNames) {
        this.mission = mission;
        this.factory = typeNames.take(mission.className().simpleName() + "Writers");
        for (PacketLayout packet : mission.layout().packets()) {
            ViewPlan view = mission.packet(packet.name());
            name(view, typeNames);
            List<HeaderLeaf> leaves = new ArrayList<>();
            if (!packet.definition().isHeaderless()) {
                findHeader(view, "this.", 0, leaves);
            }
            headers.put(view, leaves);
        }
        classes.keySet().forEach(this::findUses);
        classes.keySet().forEach(this::findInversions);
        // What reads a field could otherwise read it before its raw value is found.
        deferred.stream().filter(read::contains).forEach(inverted::remove);
        deferred.retainAll(inverted);
    }

    /** Returns the class that makes a writer from a packet's name. */
    public ClassName factory() {
        return factory;
    }

    /** Returns the writer of each packet and struct. */
    public Map<ViewPlan, ClassName> classes() {
        return Collections.unmodifiableMap(classes);
    }

    /** Returns the factory and every writer. */
    public List<TypeSpec> build() {
        List<TypeSpec> types = new ArrayList<>(List.of(FactoryClass.build(this)));
        classes.keySet().forEach(view -> types.add(new WriterClass(this, view).build()));
        return types;
    }

    private static Set<MemberPlan> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    private void name(ViewPlan view, TypeNames typeNames) {
        if (classes.containsKey(view)) {
            return;
        }
        classes.put(view, typeNames.take(view.className().simpleName() + "Writer"));
        NamePool variables = new NamePool(RESERVED);
        for (MemberPlan field : view.members()) {
            stored.put(
                    field,
                    new WriterField(
                            field,
                            variables.take(field.name(), name -> List.of(name, name + "Given", name + "Holder"))));
            if (field.nested() != null) {
                name(field.nested(), typeNames);
            }
        }
    }

    private void findHeader(ViewPlan view, String owner, long start, List<HeaderLeaf> leaves) {
        Storage.Scalar word = view.layout().word();
        if (word != null && start + word.type().bits() <= HEADER_BITS) {
            leaves.add(new HeaderLeaf(owner, null, word, start));
        }
        for (MemberPlan field : view.members()) {
            Member member = field.member();
            long bit = start + member.position().bits();
            if (!member.position().isFixed() || member.isArray() || bit >= HEADER_BITS) {
                continue;
            }
            if (field.nested() != null) {
                findHeader(field.nested(), owner + stored(field).variable() + ".", bit, leaves);
            } else if (member.storage() instanceof Storage.Scalar scalar
                    && bit + scalar.type().bits() <= HEADER_BITS) {
                leaves.add(new HeaderLeaf(owner, stored(field), scalar, bit));
                if (bit + scalar.type().bits() > LENGTH_BIT) {
                    lengths.add(field);
                }
            }
        }
    }

    private void findUses(ViewPlan view) {
        for (Step step : view.layout().steps()) {
            if (step instanceof Step.Move) {
                Terms.of(step).forEach(term -> noteReads(view, term));
            } else if (step instanceof Member member && !(member.storage() instanceof Storage.Computed)) {
                noteReadsOf(view, member);
                SizeField size = sizeField(view, member);
                if (size != null) {
                    filled.add(size.target().stored().field());
                }
            }
        }
    }

    private void findInversions(ViewPlan view) {
        for (MemberPlan field : view.members().size() > MOST_INVERTED_FIELDS ? List.<MemberPlan>of() : view.members()) {
            Member member = field.member();
            boolean isNumber = member.valueType().kind() == ValueType.Kind.DOUBLE;
            if (!(member.storage() instanceof Storage.Numeric)
                    || !field.hasRaw()
                    || !(isNumber || field.isTime())
                    || member.check() != null
                    || isInHeader(view, member)
                    || lengths.contains(field)) {
                continue;
            }
            List<Term> terms = new ArrayList<>();
            Stream.ofNullable(member.reading().conversion()).forEach(term -> Terms.walk(term, terms::add));
            member.reading().seconds().forEach(addend -> addend.forEachTerm(term -> Terms.walk(term, terms::add)));
            boolean readsOthers =
                    terms.stream().anyMatch(term -> term instanceof Term.Field || term instanceof Term.Header);
            if (readsOthers && isNumber) {
                deferred.add(field);
                noteReads(view, terms.get(0));
            }
            if (!readsOthers || isNumber) {
                inverted.add(field);
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // An equal term may serve the member in another role.
    private void noteReadsOf(ViewPlan view, Member member) {
        Terms.of(member).stream()
                .filter(term -> term != member.reading().conversion())
                .forEach(term -> noteReads(view, term));
    }

    private void noteReads(ViewPlan view, Term term) {
        Terms.walk(term, each -> {
            if (each instanceof Term.Field path && path.latest() == null) {
                FieldReference target = follow(view, path);
                MemberPlan field = target.stored().field();
                if (read.add(field) && target.stored().isDerived()) {
                    noteReadsOf(target.view(), field.member());
                }
                boolean asValue =
                        path.aspect() == Term.Aspect.VALUE || target.stored().isDerived();
                Term conversion = field.member().reading().conversion();
                if (asValue && field.hasRaw() && field.labels() == null && converted.add(field) && conversion != null) {
                    noteReads(target.view(), conversion);
                }
            }
        });
    }

    private FieldReference follow(ViewPlan from, Term.Field path) {
        ViewPlan view = from;
        for (int i = 0; i < path.up(); i++) {
            view = Objects.requireNonNull(view.parent());
        }
        StringBuilder owner = new StringBuilder("this." + "parent.".repeat(path.up()));
        int last = path.path().size() - 1;
        for (Term.Hop hop : path.path().subList(0, last)) {
            MemberPlan struct = view.member(hop.name());
            owner.append(stored(struct).variable()).append('.');
            view = Objects.requireNonNull(struct.nested());
        }
        return new FieldReference(
                owner.toString(), view, stored(view.member(path.path().get(last).name())));
    }

    /** Returns the field that holds a member's count or size, where the writer can fill that in. */
    @Nullable
    SizeField sizeField(ViewPlan view, Member member) {
        Term size = Terms.sizeOf(member.storage());
        if (member.isArray() && !member.isCoded()) {
            size = stored(view.member(member.name())).rowSize() > 0
                    ? member.counts().get(0)
                    : null;
        }
        return size == null ? null : SizeField.of(size, path -> settable(view, path));
    }

    /** Returns the field that holds the bytes which an array fills, where the writer can fill that in. */
    @Nullable
    SizeField byteSizeField(ViewPlan view, Term.Rest count) {
        return count.bytes() == null ? null : SizeField.of(count.bytes(), path -> settable(view, path));
    }

    private @Nullable FieldReference settable(ViewPlan view, Term.Field path) {
        if (path.latest() != null
                || path.path().stream().anyMatch(hop -> !hop.indices().isEmpty())) {
            return null;
        }
        FieldReference target = follow(view, path);
        MemberPlan field = target.stored().field();
        boolean raw = path.aspect() == Term.Aspect.RAW
                || (path.aspect() == Term.Aspect.VALUE && (!field.hasRaw() || field.labels() != null));
        boolean plain = field.member().storage() instanceof Storage.Numeric numeric
                && !numeric.type().isReal()
                && field.member().check() == null;
        return raw && plain && !lengths.contains(field) && !isInHeader(target.view(), field.member()) ? target : null;
    }

    /** Returns whether a term reads the packet's length, itself or through derived fields. */
    boolean readsLength(ViewPlan view, Term term) {
        if (term instanceof Term.Field path && path.latest() == null) {
            FieldReference target = follow(view, path);
            return lengths.contains(target.stored().field())
                    || (target.stored().member().storage() instanceof Storage.Computed computed
                            && readsLength(target.view(), computed.value()));
        }
        return (term instanceof Term.Header header && header.field() == HeaderField.PACKET_LENGTH)
                || Terms.operands(term).stream().anyMatch(operand -> readsLength(view, operand));
    }

    /** Returns whether the packet's end decides a count or size. A choice between sizes only consults it. */
    boolean isOpen(ViewPlan view, Term term) {
        return term instanceof Term.Rest || (!(term instanceof Term.Choose) && readsLength(view, term));
    }

    /** Returns whether a struct, or one within it, has a field to fill in. */
    boolean settles(ViewPlan view) {
        Boolean known = settling.get(view);
        if (known == null) {
            known = view.members().stream()
                    .filter(field -> !stored(field).isDerived())
                    .anyMatch(field -> sizeField(view, field.member()) != null
                            || (field.nested() != null && settles(field.nested())));
            settling.put(view, known);
        }
        return known;
    }

    /** Returns whether a member of a packet lies wholly in the primary header. */
    static boolean isInHeader(ViewPlan view, Member member) {
        long bits = member.element().minBits();
        for (Term count : member.counts()) {
            bits = count instanceof Term.Whole whole ? Math.min(bits * whole.value(), Integer.MAX_VALUE) : bits;
        }
        return view.packet() != null
                && !view.packet().definition().isHeaderless()
                && member.position().isFixed()
                && member.position().bits() < HEADER_BITS
                && !member.hasVariableSize()
                && member.position().bits() + bits <= HEADER_BITS;
    }

    MissionPlan mission() {
        return mission;
    }

    ClassName className(ViewPlan view) {
        return Objects.requireNonNull(classes.get(view));
    }

    WriterField stored(MemberPlan field) {
        return Objects.requireNonNull(stored.get(field));
    }

    List<HeaderLeaf> header(ViewPlan packet) {
        return Objects.requireNonNull(headers.get(packet));
    }

    boolean isRead(MemberPlan field) {
        return read.contains(field);
    }

    boolean isReadConverted(MemberPlan field) {
        return converted.contains(field);
    }

    /** Returns whether a field has a setter of its engineering value. */
    boolean isInverted(MemberPlan field) {
        return inverted.contains(field);
    }

    /** Returns whether its conversion reads other fields, so that its raw value is found when the packet is written. */
    boolean isDeferred(MemberPlan field) {
        return deferred.contains(field);
    }

    boolean isFilled(MemberPlan field) {
        return filled.contains(field);
    }
}
