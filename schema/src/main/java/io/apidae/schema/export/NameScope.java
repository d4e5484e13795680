package io.apidae.schema.export;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One use of a struct, or a packet's body: what the names of an expression are looked up in. */
record NameScope(@Nullable NameScope parent, List<String> path, StructLayout struct) {
    static NameScope of(PacketLayout packet) {
        return new NameScope(null, List.of(), packet.body());
    }

    NameScope enter(Member member) {
        return new NameScope(this, pathOf(member), ((Storage.Nested) member.storage()).struct());
    }

    NameScope outer(int levels) {
        return levels == 0 ? this : Objects.requireNonNull(parent).outer(levels - 1);
    }

    /** Returns the fields that hold this struct, from the innermost outwards. */
    List<Member> holders() {
        return parent == null
                ? List.of()
                : Stream.concat(Stream.of(parent.member(path.get(path.size() - 1))), parent.holders().stream())
                        .toList();
    }

    List<String> pathOf(Member member) {
        return Stream.concat(path.stream(), Stream.of(member.name())).toList();
    }

    Member member(String name) {
        for (Step step : struct.steps()) {
            if (step instanceof Member member && member.name().equals(name)) {
                return member;
            }
        }
        throw new IllegalStateException(struct.name() + " has no field " + name);
    }
}
