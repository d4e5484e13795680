package io.apidae.generator.plan;

import com.palantir.javapoet.ClassName;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.StructLayout;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The flyweight class of a packet or struct. */
public final class ViewPlan {
    private static final String RESERVED = NamePool.OBJECT_METHODS + " check visit pointAt";
    private static final String RESERVED_IN_STRUCT = RESERVED + " placeAt sizeInBits";
    private static final String RESERVED_IN_PACKET = RESERVED
            + " wrap tryWrap wrapOrThrow rejectionReason packetName packetBytes packetOffset packetLength packetVersion"
            + " packetType hasSecondaryHeader apid sequenceFlags sequenceCount trailingBytes";

    private final ClassName className;
    private final StructLayout layout;
    private final @Nullable PacketLayout packet;
    private final @Nullable ViewPlan parent;
    private final Context context;
    private final Map<String, MemberPlan> members = new LinkedHashMap<>();
    private final Map<Integer, String> anchors = new HashMap<>();
    private boolean aligned = true;

    ViewPlan(
            ClassName className,
            StructLayout layout,
            @Nullable PacketLayout packet,
            @Nullable ViewPlan parent,
            Context context) {
        this.className = className;
        this.layout = layout;
        this.packet = packet;
        this.parent = parent;
        this.context = context;
    }

    /** Returns a pool in which to name its members. */
    NamePool newNames() {
        return new NamePool(
                (packet != null ? RESERVED_IN_PACKET : RESERVED_IN_STRUCT) + (layout.word() != null ? " word" : ""));
    }

    void add(NamePool names, Member member, @Nullable ViewPlan nested, @Nullable EnumPlan labels) {
        String name = names.take(
                JavaNames.member(member.name()), base -> new MemberPlan(member, base, nested, labels).methodNames());
        members.put(member.name(), new MemberPlan(member, name, nested, labels));
        if (member.hasVariableSize()) {
            anchors.put(member.endAnchor(), name + "End");
        }
    }

    /** Notes a use that may start inside a byte, as then may each struct within. */
    void markUnaligned() {
        if (aligned) {
            aligned = false;
            members.values().stream()
                    .map(MemberPlan::nested)
                    .filter(Objects::nonNull)
                    .forEach(ViewPlan::markUnaligned);
        }
    }

    public ClassName className() {
        return className;
    }

    public StructLayout layout() {
        return layout;
    }

    /** Returns the packet, or null for a struct. */
    public @Nullable PacketLayout packet() {
        return packet;
    }

    /** Returns the class around a struct whose expressions name its fields. */
    public @Nullable ViewPlan parent() {
        return parent;
    }

    public Context context() {
        return context;
    }

    /** Returns whether every use starts on a byte. */
    public boolean isAligned() {
        return aligned;
    }

    public Collection<MemberPlan> members() {
        return members.values();
    }

    public MemberPlan member(String descriptorName) {
        return Objects.requireNonNull(members.get(descriptorName));
    }

    /** Returns the variable that holds an anchor, in bits from the struct's start. */
    public String anchor(int anchor) {
        return anchors.getOrDefault(anchor, "mark" + anchor);
    }
}
