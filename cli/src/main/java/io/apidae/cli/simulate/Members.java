package io.apidae.cli.simulate;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.StructLayout;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;

/** Finds fields by name, at once however wide their struct is. */
final class Members {
    private final IdentityHashMap<StructLayout, Map<String, Member>> byStruct = new IdentityHashMap<>();

    Map<String, Member> of(StructLayout struct) {
        return byStruct.computeIfAbsent(struct, unused -> {
            Map<String, Member> byName = new HashMap<>();
            struct.members().forEach(member -> byName.putIfAbsent(member.name(), member));
            return byName;
        });
    }

    Member get(StructScope scope, String name) {
        return Objects.requireNonNull(of(scope.struct()).get(name), name);
    }
}
