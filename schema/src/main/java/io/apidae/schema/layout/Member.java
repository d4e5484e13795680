package io.apidae.schema.layout;

import io.apidae.schema.model.ChecksumAlgorithm;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Item;
import io.apidae.schema.model.NumberType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked field.
 *
 * @param counts the size of each dimension; {@link Term.Rest} where the packet's end or a codec decides
 * @param element the extent of one element, or of the single value
 * @param endAnchor the anchor at its end, or {@link Position#START} if its size is fixed
 */
public record Member(
        Item.Valued definition,
        Position position,
        Storage storage,
        List<Term> counts,
        @Nullable Term condition,
        Extent element,
        int endAnchor,
        Reading reading,
        @Nullable Check check)
        implements Step {

    /**
     * What the raw value stands for.
     *
     * @param epoch for a time, an epoch and its scale, or the name of a setting
     * @param seconds for a time that is computed, its seconds as a sum; empty where the raw value is the seconds
     */
    public record Reading(
            @Nullable EnumDef labels,
            @Nullable Term conversion,
            @Nullable String epoch,
            boolean epochIsSetting,
            List<Addend> seconds) {
        public Reading(
                @Nullable EnumDef labels, @Nullable Term conversion, @Nullable String epoch, boolean epochIsSetting) {
            this(labels, conversion, epoch, epochIsSetting, List.of());
        }

        public Reading summing(List<Addend> addends) {
            return new Reading(labels, conversion, epoch, epochIsSetting, addends);
        }
    }

    /** What the raw value must be. */
    public sealed interface Check {}

    /** A constant, in all bits or in those of a mask. */
    public record Constant(long value, @Nullable Long mask) implements Check {}

    /**
     * A checksum of the bytes from one bound up to another.
     *
     * @param coversLater whether it can be computed only once the fields after it are placed
     */
    public record Checksum(ChecksumAlgorithm algorithm, Bound from, Bound to, boolean coversLater) implements Check {}

    /** The edge of a byte: a position in the struct, or else a fixed one in the packet. */
    public record Bound(Position position, boolean inPacket) {
        public static final Bound PACKET_START = new Bound(Position.fixed(0), true);
    }

    public Member checking(@Nullable Check other) {
        return new Member(definition, position, storage, counts, condition, element, endAnchor, reading, other);
    }

    public String name() {
        return definition.name();
    }

    /** Returns the type of its value as a user sees it. */
    public ValueType valueType() {
        if (reading.labels() != null) {
            return ValueType.of(ValueType.Kind.LABEL);
        } else if (reading.epoch() != null) {
            return ValueType.of(ValueType.Kind.TIME);
        } else if (isFlag()) {
            return ValueType.of(ValueType.Kind.BOOL);
        }
        return reading.conversion() != null ? ValueType.of(ValueType.Kind.DOUBLE) : storage.valueType();
    }

    /** Returns the type of its value unconverted. */
    public ValueType rawType() {
        return hasRaw() ? storage.valueType() : valueType();
    }

    /** Returns whether its value differs from its raw value. */
    public boolean hasRaw() {
        return !(storage instanceof Storage.Time)
                && (reading.labels() != null
                        || reading.conversion() != null
                        || reading.epoch() != null
                        || (isFlag() && element.minBits() > 1));
    }

    public boolean isFlag() {
        return storage instanceof Storage.Numeric numeric && numeric.type().kind() == NumberType.Kind.BOOL;
    }

    public boolean isArray() {
        return !counts.isEmpty();
    }

    public boolean hasVariableSize() {
        return endAnchor != Position.START;
    }

    /** Returns whether a decoder has anything to measure or verify in it, once its struct is known to fit. */
    public boolean canFail() {
        if (storage instanceof Storage.Computed) {
            return condition != null || isComputedWhole() || !counts.stream().allMatch(Term.Whole.class::isInstance);
        }
        return hasVariableSize() || condition != null || isCoded() || hasVerifiedElements();
    }

    /** Returns whether it is a derived array that has a type. */
    public boolean isComputedWhole() {
        return storage instanceof Storage.Computed computed && computed.type() != null;
    }

    public boolean isCoded() {
        return storage instanceof Storage.Rice || storage instanceof Storage.Zones;
    }

    /** Returns whether each element, or the single value, has something to verify. */
    public boolean hasVerifiedElements() {
        return check != null
                || (storage instanceof Storage.Nested nested && nested.struct().canFail())
                || (storage instanceof Storage.Numeric numeric && numeric.type().digitBits() > 0)
                || (storage instanceof Storage.Time time
                        && (time.code().expectedPField() != null || time.extension() == Storage.Extension.REJECT))
                || (storage instanceof Storage.Run run
                        && run.text() != null
                        && run.text().prefixBits() > 0);
    }

    /** Returns whether a good packet may lack it. A real number that cannot be computed is NaN instead. */
    public boolean isOptional() {
        return condition != null
                || isComputedWhole()
                || (storage instanceof Storage.Computed computed
                        && computed.value().type() != Term.Type.REAL
                        && Terms.mayBeMissing(computed.value()));
    }
}
