package io.apidae.cli.simulate;

import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Step;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A struct in its place within a packet.
 *
 * @param outer the struct that holds it, or null for the packet itself
 */
record StructScope(StructLayout struct, @Nullable StructScope outer) {
    /** A field, and the struct that it is in. */
    record Found(Member member, StructScope scope) {}

    @Nullable
    Member find(String name) {
        for (Step step : struct.steps()) {
            if (step instanceof Member member && member.name().equals(name)) {
                return member;
            }
        }
        return null;
    }

    StructScope enter(Member member) {
        return new StructScope(((Storage.Nested) member.storage()).struct(), this);
    }

    StructScope leave() {
        return Objects.requireNonNull(outer);
    }

    /** Returns the field that a term reads, or null if it is another packet's. */
    @Nullable
    Found resolve(Term.Field field) {
        if (field.latest() != null) {
            return null;
        }
        StructScope scope = this;
        for (int i = 0; i < field.up(); i++) {
            scope = scope.leave();
        }
        Member member = null;
        for (Term.Hop hop : field.path()) {
            scope = member == null ? scope : scope.enter(member);
            member = scope.find(hop.name());
            if (member == null) {
                return null;
            }
        }
        return member == null ? null : new Found(member, scope);
    }

    /** Shows the action every step of this struct and of those inside it. */
    void walk(BiConsumer<Step, StructScope> action) {
        for (Step step : struct.steps()) {
            action.accept(step, this);
            if (step instanceof Member member && member.storage() instanceof Storage.Nested) {
                enter(member).walk(action);
            }
        }
    }
}
