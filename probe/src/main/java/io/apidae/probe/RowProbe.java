package io.apidae.probe;

import io.apidae.runtime.Status;
import io.apidae.schema.table.Row;
import io.apidae.schema.table.RowType;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Sets the bits of one row, and watches what the decoder makes of them. The sample is left as it was found. */
final class RowProbe {
    private static final Set<Status> STALE_CRC = Set.of(Status.BAD_CRC);

    private final Row row;
    private final RowType type;
    private final Sample sample;
    private final Decoder decoder;
    private final Relations relations;
    private final Set<String> sharers;

    private int position;
    private String field = "";
    private Set<String> computed = Set.of();
    private boolean shapes;
    private boolean constantsHold;

    RowProbe(Row row, Sample sample, Decoder decoder, Relations relations, Set<String> sharers) {
        this.row = row;
        this.type = row.type();
        this.sample = sample;
        this.decoder = decoder;
        this.relations = relations;
        this.sharers = sharers.stream()
                .map(path -> Paths.key(Paths.withoutIndices(path)))
                .collect(Collectors.toSet());
    }

    /** Throws a {@link Mismatch} at the first disagreement. */
    void run() {
        if (type.kind() == RowType.Kind.OPAQUE) {
            return;
        }
        constantsHold = decoder.check(sample.bytes(), STALE_CRC) == Status.OK;
        byte[] original = sample.bytes().clone();
        List<Row.Element> elements = row.elements();
        for (int i = 0; i < elements.size(); i++) {
            try {
                probe(elements.get(i), i == 0 || i == elements.size() - 1);
            } finally {
                System.arraycopy(original, 0, sample.bytes(), 0, original.length);
            }
        }
        String unit = relations.unit(field);
        if (!row.unit().isEmpty()
                && !field.isEmpty()
                && !(decoder.convertedAtStart(field) instanceof Snapshot.Time)
                && !Units.same(row.unit(), unit)) {
            throw new Mismatch("expected the unit '" + row.unit() + "', but the descriptor gives "
                    + (unit.isEmpty() ? "none" : "'" + unit + "'"));
        }
        if (type.kind() == RowType.Kind.CRC || row.constant() != null) {
            requireAcceptedSample();
        }
    }

    /** That other values are rejected proves nothing while the right one is too. */
    private void requireAcceptedSample() {
        Status status =
                decoder.check(sample.bytes(), Set.of(row.constant() == null ? Status.BAD_CONSTANT : Status.BAD_CRC));
        if (status != Status.OK) {
            throw new Mismatch("not proved, since the decoder rejects the sample packet: " + decoder.reason(status));
        }
    }

    private void probe(Row.Element element, boolean thorough) {
        position = element.position();
        if (type.kind() != RowType.Kind.SPARE) {
            field = decoder.find(element.path()).orElseThrow(() -> unknownField(element.path()));
            computed = relations.computedFrom(field, position < sample.headerBits);
            shapes = relations.shapesThePacket(field, position < sample.headerBits);
        }
        if (type.kind().isNumber() || (type.kind() == RowType.Kind.SPARE && type.bits() <= 64)) {
            probeNumber(thorough || shapes || row.constant() != null);
        } else {
            probeRun();
        }
    }

    private Mismatch unknownField(String path) {
        String changes = "no field";
        sample.flip(position + type.bits() - 1);
        if (decoder.wrapAtAnyLength(sample.bytes())) {
            decoder.read();
            List<String> changed = stored(decoder.rawChanges());
            changes = changed.isEmpty() ? changes : Paths.list(changed);
        } else {
            changes = "the packet's shape";
        }
        return new Mismatch(Paths.unknown(path, decoder.fields()) + " (the row's last bit changes " + changes + ")");
    }

    private void probeNumber(boolean thorough) {
        long start = sample.read(position, type);
        Expectation expectation = new Expectation(row, start);
        // A derived field holds only the converted value, which the coefficients check.
        boolean hasRaw = !field.isEmpty()
                && !(relations.isDerived(field) && !row.coefficients().isEmpty());
        long kept = type.kind() == RowType.Kind.SPARE ? extensionFlag() : 0;
        for (long tried : thorough ? Patterns.all(row, position, start) : Patterns.few(type, position)) {
            long pattern = (tried & ~kept) | (start & kept);
            if (readWith(pattern, start) && type.holdsValue(pattern)) {
                judge(pattern, hasRaw ? expectation.ofRaw(pattern, decoder, field) : Optional.empty());
                if (!field.isEmpty()) {
                    expectation.ofConverted(pattern, decoder, field).ifPresent(fault -> fail(pattern, fault));
                }
            }
        }
        for (Row.Example example : row.examples()) {
            if (!readWith(example.bits(), start)) {
                fail(example.bits(), "the decoder rejects the packet, so the example cannot be checked");
            }
            Expectation.ofExample(example, decoder.converted(field)).ifPresent(fault -> fail(example.bits(), fault));
        }
    }

    /** Returns the bit of this spare that announces a P-field's second byte, and so must stay as it is; or zero. */
    private long extensionFlag() {
        long ones = -1L >>> -type.bits();
        if (isWrongPField(ones)) {
            for (int bit = 0; bit < type.bits(); bit++) {
                if (!isWrongPField(ones ^ (1L << bit))) {
                    return 1L << bit;
                }
            }
        }
        return 0;
    }

    private boolean isWrongPField(long pattern) {
        sample.write(position, type, pattern);
        Status status = decoder.check(sample.bytes(), STALE_CRC);
        return status != Status.OK && decoder.reason(status).contains("the P-field of");
    }

    /** Returns whether the fields could be read; only a row that shapes the packet may prevent that. */
    private boolean readWith(long pattern, long start) {
        sample.write(position, type, pattern);
        if (type.kind() == RowType.Kind.CRC
                && pattern != start
                && decoder.check(sample.bytes(), Set.of()) != Status.BAD_CRC) {
            fail(pattern, "expected bad_crc, but the decoder does not check this CRC");
        }
        Status status = decoder.check(sample.bytes(), constantsHold ? STALE_CRC : Decoder.DAMAGE);
        Row.Constant constant = row.constant();
        boolean forbidden = !type.holdsValue(pattern) || (constant != null && !constant.allows(pattern));
        boolean preamble = type.kind() == RowType.Kind.SPARE && row.value() != null && constant == null;
        if (status == Status.OK && forbidden && constantsHold) {
            fail(pattern, "expected bad_constant, but the decoder accepts the packet");
        }
        if (status != Status.OK) {
            if (!shapes && !(status == Status.BAD_CONSTANT && (forbidden || preamble))) {
                fail(pattern, "the table allows it, but the decoder rejects the packet: " + decoder.reason(status));
            }
            if (!decoder.wrapAtAnyLength(sample.bytes())) {
                return false;
            }
        }
        decoder.read();
        return true;
    }

    private void probeRun() {
        int size = type.bits();
        boolean text = type.kind() == RowType.Kind.STRING;
        int odd = size % 8;
        // Text is tried in letters, and other runs in a ramp and its complement.
        for (int round = 0; round < 2; round++) {
            byte[] run = new byte[(size + 7) / 8];
            int at = position;
            for (int i = 0; i < run.length; i++) {
                int width = i == 0 && odd != 0 ? odd : 8;
                int value = text ? (round == 0 ? 'A' : 'a') + i % 26 : (37 * i + i / 256 + 1) ^ -round;
                run[i] = (byte) (value & ((1 << width) - 1));
                sample.put(at, width, run[i]);
                at += width;
            }
            Snapshot.Run expected = new Snapshot.Run(HexFormat.of().formatHex(run));
            String setting = "with " + expected + " at " + Coverage.at(position) + ": ";
            Status status = decoder.check(sample.bytes(), constantsHold ? STALE_CRC : Decoder.DAMAGE);
            if (status != Status.OK) {
                throw new Mismatch(setting + "the decoder rejects the packet: " + decoder.reason(status));
            }
            decoder.read();
            boolean right = field.isEmpty() || expected.equals(decoder.raw(field));
            fault(right ? Optional.empty() : Optional.of("'" + field + "' reads " + decoder.raw(field)))
                    .ifPresent(fault -> {
                        throw new Mismatch(setting + fault);
                    });
        }
    }

    private void judge(long pattern, Optional<String> misread) {
        fault(misread).ifPresent(fault -> fail(pattern, fault));
    }

    /** Adds the other fields that changed to what is wrong with the row's own. */
    private Optional<String> fault(Optional<String> misread) {
        if (shapes && misread.isEmpty()) {
            return misread;
        }
        Set<String> strays = new LinkedHashSet<>();
        for (String changed : decoder.rawChanges()) {
            if (isStray(changed, true)) {
                strays.add(changed);
            }
        }
        for (String changed : decoder.convertedChanges()) {
            if (isStray(changed, false)) {
                strays.add(changed);
            }
        }
        if (strays.isEmpty()) {
            return misread;
        }
        String others = Paths.list(stored(List.copyOf(strays))) + " changed";
        return Optional.of(misread.map(fault -> fault + "; " + others)
                .orElse(field.isEmpty() ? "expected no field to change, but " + others : others + " as well"));
    }

    /** A field converted from this one may change, but not in its raw value. */
    private boolean isStray(String changed, boolean raw) {
        if (changed.equals(field) || relations.isOverlaid(changed)) {
            return false;
        }
        String path = Paths.withoutIndices(changed);
        boolean follows = computed.contains(path) && (!raw || relations.isDerived(path));
        return !follows && (field.isEmpty() || !sharers.contains(Paths.key(path)));
    }

    /** Puts the fields that take bits ahead of derived ones, as the likelier cause. */
    private List<String> stored(List<String> fields) {
        return fields.stream()
                .sorted(Comparator.comparing(relations::isDerived))
                .toList();
    }

    private void fail(long pattern, String fault) {
        throw new Mismatch("with 0x" + Long.toHexString(pattern).toUpperCase(Locale.ROOT) + " in the " + type.bits()
                + (type.bits() == 1 ? " bit at " : " bits at ") + Coverage.at(position) + ": " + fault);
    }
}
