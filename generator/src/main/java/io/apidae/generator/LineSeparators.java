package io.apidae.generator;

import io.apidae.schema.layout.MissionLayout;
import io.apidae.schema.layout.PacketLayout;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.model.EnumDef;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Carries U+2028 and U+2029 past JavaPoet, which ends a line at each, even inside a string literal. They are swapped
 * for unused characters in the whole layout, so that no emitter can forget them, and swapped back in the source.
 */
final class LineSeparators {
    private static final char LINE = 0x2028;
    private static final char PARAGRAPH = 0x2029;
    private static final char PRIVATE_USE = 0xE000;

    private final char forLine;
    private final char forParagraph;
    private final List<MissionLayout> hidden;

    LineSeparators(List<MissionLayout> missions) {
        BitSet used = new BitSet();
        Rewriter survey = new Rewriter(
                text -> {
                    text.chars().forEach(used::set);
                    return text;
                },
                node -> node instanceof StructLayout || node instanceof PacketLayout || node instanceof EnumDef);
        missions.forEach(survey::rewrite);
        forLine = used.get(LINE) ? (char) used.nextClearBit(PRIVATE_USE) : LINE;
        used.set(forLine);
        forParagraph = used.get(PARAGRAPH) ? (char) used.nextClearBit(PRIVATE_USE) : PARAGRAPH;
        Rewriter swap =
                new Rewriter(text -> text.replace(LINE, forLine).replace(PARAGRAPH, forParagraph), node -> true);
        hidden = forLine == LINE && forParagraph == PARAGRAPH
                ? missions
                : missions.stream()
                        .map(mission -> (MissionLayout) swap.rewrite(mission))
                        .toList();
    }

    /** Returns the missions with stand-ins for the separators. */
    List<MissionLayout> hidden() {
        return hidden;
    }

    /** Returns text that was made from the {@link #hidden} missions, with the separators back in place. */
    String restore(String text) {
        return text.replace(forLine, LINE).replace(forParagraph, PARAGRAPH);
    }

    /** Changes each string in a tree of records, lists and maps. What was one object stays one. */
    @SuppressWarnings("ReferenceEquality") // Only a part that has changed is another object.
    private static final class Rewriter {
        private final UnaryOperator<String> change;
        private final Predicate<Object> isShared;
        private final IdentityHashMap<Object, Object> done = new IdentityHashMap<>();
        private final IdentityHashMap<Class<?>, RecordComponent[]> components = new IdentityHashMap<>();

        /** Only what may be shared is remembered, since a mission may have millions of parts. */
        Rewriter(UnaryOperator<String> change, Predicate<Object> isShared) {
            this.isShared = isShared;
            this.change = change;
        }

        Object rewrite(Object node) {
            if (node instanceof String text) {
                return change.apply(text);
            } else if (node instanceof List<?> list) {
                Object[] parts = list.toArray();
                return rewriteAll(parts) ? List.of(parts) : list;
            } else if (node instanceof Map<?, ?> map) {
                Map<Object, Object> copy = new LinkedHashMap<>();
                map.forEach((key, value) -> copy.put(rewrite(key), rewrite(value)));
                return copy.equals(map) ? map : copy;
            } else if (!(node instanceof Record)) {
                return node;
            } else if (!isShared.test(node)) {
                return rewriteRecord(node);
            }
            Object known = done.get(node);
            if (known == null) {
                known = rewriteRecord(node);
                done.put(node, known);
            }
            return known;
        }

        private Object rewriteRecord(Object node) {
            RecordComponent[] all = components.computeIfAbsent(node.getClass(), Class::getRecordComponents);
            try {
                List<@Nullable Object> values = new ArrayList<>();
                for (RecordComponent component : all) {
                    values.add(component.getAccessor().invoke(node));
                }
                Object[] parts = values.toArray();
                return rewriteAll(parts)
                        ? node.getClass()
                                .getConstructor(Arrays.stream(all)
                                        .map(RecordComponent::getType)
                                        .toArray(Class<?>[]::new))
                                .newInstance(parts)
                        : node;
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(node.getClass() + " is not a public record", e);
            }
        }

        /** Returns whether any part has changed. */
        private boolean rewriteAll(Object[] parts) {
            boolean changed = false;
            for (int i = 0; i < parts.length; i++) {
                Object before = parts[i];
                if (before != null) {
                    parts[i] = rewrite(before);
                    changed |= parts[i] != before;
                }
            }
            return changed;
        }
    }
}
