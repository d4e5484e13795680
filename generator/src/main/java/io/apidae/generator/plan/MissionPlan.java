package io.apidae.generator.plan;

import com.palantir.javapoet.ClassName;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.model.EnumDef;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The classes of one mission. Packets are named first, so that a struct or an enum never takes a packet's name. */
public final class MissionPlan {
    private static final String RESERVED = NamePool.OBJECT_METHODS
            + " missionName links link settings set leapSeconds setLeapSeconds dispatcher packets";

    private final MissionLayout layout;
    private final TypeNames typeNames;
    private final ClassName className;
    private final ClassName handler;
    private final ClassName dispatcher;
    private final Map<String, ClassName> packetNames = new HashMap<>();
    private final Map<String, ViewPlan> packets = new LinkedHashMap<>();
    private final List<ViewPlan> views = new ArrayList<>();
    private final IdentityHashMap<StructLayout, Map<Optional<ViewPlan>, ViewPlan>> structs = new IdentityHashMap<>();
    private final IdentityHashMap<StructLayout, Context> contexts = new IdentityHashMap<>();
    private final Map<String, EnumPlan> enums = new LinkedHashMap<>();
    private final Map<String, String> links = new HashMap<>();
    private final Map<String, String> settings = new HashMap<>();
    private @Nullable ViewPlan recordHeader;
    private @Nullable ClassName lateBase;

    private MissionPlan(MissionLayout layout, TypeNames typeNames) {
        this.layout = layout;
        this.typeNames = typeNames;
        className = typeNames.take(layout.name());
        handler = typeNames.take(className.simpleName() + "Handler");
        dispatcher = typeNames.take(className.simpleName() + "Dispatcher");
    }

    public static List<MissionPlan> of(List<MissionLayout> layouts, TypeNames typeNames) {
        List<MissionPlan> plans = layouts.stream()
                .map(layout -> new MissionPlan(layout, typeNames))
                .toList();
        for (MissionPlan plan : plans) {
            plan.layout.packets().forEach(packet -> plan.packetNames.put(packet.name(), typeNames.take(packet.name())));
        }
        plans.forEach(MissionPlan::planClasses);
        return plans;
    }

    private void planClasses() {
        for (PacketLayout packet : layout.packets()) {
            ClassName name = Objects.requireNonNull(packetNames.get(packet.name()));
            packets.put(packet.name(), fill(new ViewPlan(name, packet.body(), packet, null, context(packet.body()))));
        }
        if (layout.recordHeader() != null) {
            recordHeader = struct(layout.recordHeader(), null);
        }
        NamePool methods = new NamePool(RESERVED);
        layout.links().forEach(link -> links.put(link.name(), methods.take(JavaNames.member(link.name()))));
        for (MissionLayout.Setting setting : layout.settings()) {
            settings.put(
                    setting.name(),
                    methods.take(
                            JavaNames.member(setting.name()), name -> List.of(name, JavaNames.prefixed("set", name))));
            labels(setting.labels());
        }
    }

    private ViewPlan fill(ViewPlan view) {
        views.add(view);
        NamePool names = view.newNames();
        for (Member member : view.layout().members()) {
            ViewPlan nested = member.storage() instanceof Storage.Nested inner ? struct(inner.struct(), view) : null;
            if (nested != null
                    && (member.position().phase() != 0
                            || (member.isArray() && member.element().phase() != 0))) {
                nested.markUnaligned();
            }
            view.add(names, member, nested, labels(member.reading().labels()));
        }
        return view;
    }

    /** A struct has one class for all its uses, unless its expressions look outside it: then one for each owner. */
    private ViewPlan struct(StructLayout struct, @Nullable ViewPlan owner) {
        Context context = context(struct);
        ViewPlan parent = context.reach() > 0 ? owner : null;
        Map<Optional<ViewPlan>, ViewPlan> byParent = structs.computeIfAbsent(struct, key -> new HashMap<>());
        ViewPlan view = byParent.get(Optional.ofNullable(parent));
        if (view == null) {
            view = new ViewPlan(typeNames.take(struct.name()), struct, null, parent, context);
            byParent.put(Optional.ofNullable(parent), fill(view));
        }
        return view;
    }

    private Context context(StructLayout struct) {
        Context context = contexts.get(struct);
        if (context == null) {
            context = Context.of(struct, this::context);
            contexts.put(struct, context);
        }
        return context;
    }

    public @Nullable EnumPlan labels(@Nullable EnumDef definition) {
        return definition == null
                ? null
                : enums.computeIfAbsent(definition.name(), name -> EnumPlan.of(definition, typeNames.take(name)));
    }

    /** Has the mission reach its packets only by name, through a base class, so that each can be compiled when it is first met. */
    public void bindLate() {
        lateBase = typeNames.take(className.simpleName() + "Packet");
    }

    /** Returns that base class, or null where the packets are compiled with the mission. */
    public @Nullable ClassName lateBase() {
        return lateBase;
    }

    public MissionLayout layout() {
        return layout;
    }

    public ClassName className() {
        return className;
    }

    public ClassName handler() {
        return handler;
    }

    public ClassName dispatcher() {
        return dispatcher;
    }

    public List<ViewPlan> views() {
        return Collections.unmodifiableList(views);
    }

    public Collection<EnumPlan> enums() {
        return Collections.unmodifiableCollection(enums.values());
    }

    public ViewPlan packet(String name) {
        return Objects.requireNonNull(packets.get(name));
    }

    public @Nullable ViewPlan recordHeader() {
        return recordHeader;
    }

    /** Returns the mission's method that makes a link's receiver. */
    public String linkMethod(String link) {
        return Objects.requireNonNull(links.get(link));
    }

    /** Returns the mission's getter of a setting. */
    public String settingMethod(String setting) {
        return Objects.requireNonNull(settings.get(setting));
    }

    /** Returns the mission's variable that holds the latest packet of a type. */
    public String latest(String packet) {
        return "latest" + packet(packet).className().simpleName();
    }

    /** Returns the mission's variable that judges the age of that packet. */
    public String ageCheck(String packet) {
        return "ageOf" + packet(packet).className().simpleName();
    }

    /** Returns the handler's method for a packet or a record header. */
    public static String callback(ViewPlan view) {
        return "on" + view.className().simpleName();
    }
}
