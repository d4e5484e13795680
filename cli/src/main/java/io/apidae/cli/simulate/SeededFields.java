package io.apidae.cli.simulate;

import io.apidae.runtime.ByteRun;
import io.apidae.runtime.FieldSource;
import io.apidae.runtime.Mission;
import io.apidae.runtime.time.UtcTime;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.model.CodecDef;
import io.apidae.schema.model.EnumDef;
import io.apidae.schema.model.Limits;
import io.apidae.schema.model.Range;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes up the fields of one type of packet. Not every attempt need make a good one. */
final class SeededFields implements FieldSource {
    /** Attempts that keep strictly to the hints. */
    private static final int STRICT_ATTEMPTS = 8;

    private final StructLayout body;
    private final SimulatedClock clock;
    private final Inverse inverse;
    private final CandidateValues hints;
    private final Set<Member> givingWay;
    private final Members members = new Members();
    private final ByteRun run = new ByteRun();
    private StructScope scope;

    /** Decides the fields that the layout reads, so that the same seed gives the same shape. */
    private SplitMix64 shape = new SplitMix64(0);

    private SplitMix64 values = new SplitMix64(0);
    private int attempt;
    private boolean blank;

    /** How many of the open structs give way to another field. */
    private int depthGivingWay;

    private long lastSample;

    SeededFields(StructLayout body, @Nullable Term when, Mission mission, SimulatedClock clock) {
        this.body = body;
        this.clock = clock;
        this.inverse = new Inverse(mission.settings(), (body.extent().minBits() + 7) / 8);
        this.hints = new CandidateValues(body, when, inverse);
        this.givingWay = Overlaps.givingWay(body, hints);
        this.scope = new StructScope(body, null);
    }

    /**
     * Starts a packet. Later attempts stray further from the hints.
     *
     * @param isBlank whether to leave zero what is no time and has no hint
     */
    SeededFields begin(long shapeSeed, long valueSeed, int attemptNumber, boolean isBlank) {
        scope = new StructScope(body, null);
        shape = new SplitMix64(shapeSeed);
        values = new SplitMix64(valueSeed);
        attempt = attemptNumber;
        blank = isBlank;
        depthGivingWay = 0;
        lastSample = 0;
        return this;
    }

    @Override
    public void beginStruct(String name) {
        Member member = members.get(scope, name);
        depthGivingWay += givesWay(member) ? 1 : 0;
        scope = scope.enter(member);
    }

    @Override
    public void endStruct() {
        depthGivingWay = Math.max(0, depthGivingWay - 1);
        scope = scope.leave();
    }

    @Override
    public int beginArray(String name, int count) {
        if (count == OPEN && members.get(scope, name).storage() instanceof Storage.Zones zones) {
            return shape.pick(zones.codec().tables()).zones().stream()
                    .mapToInt(CodecDef.Zone::samples)
                    .sum();
        }
        return count == OPEN ? small(8) : count;
    }

    @Override
    public void endArray() {}

    @Override
    public long integer(String name, long min, long max) {
        Member member = members.get(scope, name);
        long value = integer(member, min, max);
        return member.check() instanceof Member.Constant constant && constant.mask() != null
                ? (value & ~constant.mask()) | (constant.value() & constant.mask())
                : value;
    }

    @Override
    public long unsigned64(String name) {
        return integer(name, 0, -1);
    }

    @Override
    public boolean bool(String name) {
        return integer(name, 0, 1) != 0;
    }

    @Override
    public float float32(String name) {
        return (float) float64(name);
    }

    @Override
    public double float64(String name) {
        Member member = members.get(scope, name);
        BigDecimal chosen = givesWay(member) ? BigDecimal.ZERO : chosen(member, Long.MAX_VALUE);
        if (chosen != null) {
            return chosen.doubleValue();
        }
        // Few enough digits that every type of float holds them exactly.
        boolean half = ((Storage.Numeric) member.storage()).type().bits() == 16;
        return half ? random(member).between(-2000, 2000) / 8.0 : random(member).between(-1 << 20, 1 << 20) / 1024.0;
    }

    @Override
    public UtcTime time(String name) {
        Member member = members.get(scope, name);
        return givesWay(member) ? clock.after(member, 0) : clock.now(member);
    }

    @Override
    public ByteRun bytes(String name, int bits) {
        if (takesNeeded(name)) {
            return run;
        }
        byte[] bytes = new byte[bits == OPEN ? small(32) : (bits + 7) / 8];
        if (!blank && !givesWay(members.get(scope, name))) {
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (values.between(0, 0xFF) >> (i == 0 && bits != OPEN ? -bits & 7 : 0));
            }
        }
        return run.wrap(bytes, 0, 0, 8 * bytes.length);
    }

    @Override
    public ByteRun text(String name, int maxBytes, Charset charset) {
        if (takesNeeded(name)) {
            return run;
        }
        StringBuilder text = new StringBuilder();
        for (int left = blank || givesWay(members.get(scope, name)) ? 0 : small(12); left > 0; left--) {
            text.append((char) values.between('A', 'Z'));
            if (maxBytes != OPEN && text.toString().getBytes(charset).length > maxBytes) {
                text.setLength(text.length() - 1);
            }
        }
        byte[] bytes = text.toString().getBytes(charset);
        return run.wrap(bytes, 0, 0, 8 * bytes.length);
    }

    private boolean takesNeeded(String name) {
        CandidateValues.Hint hint = hints.of(members.get(scope, name));
        if (hint == null || hint.bytes == null) {
            return false;
        }
        run.wrap(hint.bytes.getBytes(StandardCharsets.ISO_8859_1), 0, 0, 8 * hint.bytes.length());
        return true;
    }

    /** A {@code u64} comes with -1 as its largest value. */
    private long integer(Member member, long min, long max) {
        if (givesWay(member)) {
            return 0;
        }
        long top = max < 0 ? Long.MAX_VALUE : max;
        BigDecimal chosen = chosen(member, top);
        if (chosen != null) {
            BigDecimal whole = chosen.setScale(0, RoundingMode.HALF_EVEN);
            BigDecimal largest = new BigDecimal(Long.toUnsignedString(max));
            if (whole.compareTo(BigDecimal.valueOf(min)) >= 0 && whole.compareTo(largest) <= 0) {
                return whole.longValue();
            }
        }
        if (member.isCoded()) {
            // A gentle walk near zero compresses as real samples do, and fits the narrowest zone.
            long reach = member.storage() instanceof Storage.Zones zones ? reach(zones) : top;
            lastSample = Math.min(reach, Math.max(Math.max(min, -reach), lastSample + values.between(-8, 9)));
            return lastSample;
        }
        return random(member).between(min, max);
    }

    /** Returns a value that the descriptor gives some reason for, or null if any will do. */
    private @Nullable BigDecimal chosen(Member member, long max) {
        CandidateValues.Hint hint = hints.of(member);
        if (hint != null) {
            if (!hint.needed.isEmpty() && (attempt < STRICT_ATTEMPTS || !shape.oneIn(4))) {
                return shape.pick(hint.needed);
            } else if (!hint.notable.isEmpty() && !shape.oneIn(4)) {
                return shape.pick(hint.notable);
            } else if (hint.isCount || (attempt >= STRICT_ATTEMPTS && shape.oneIn(2))) {
                return BigDecimal.valueOf(Math.min(max, small(8)));
            }
        }
        if (member.reading().epoch() != null) {
            BigDecimal raw = inverse.raw(member, BigDecimal.valueOf(clock.seconds(member, Long.MAX_VALUE)));
            boolean fits = raw != null && raw.compareTo(BigDecimal.valueOf(max)) <= 0;
            return fits ? raw : inverse.raw(member, BigDecimal.valueOf(clock.seconds(member, Integer.MAX_VALUE >> 8)));
        }
        if (blank && hint == null) {
            return BigDecimal.ZERO;
        }
        EnumDef labels = member.reading().labels();
        if (labels != null && !labels.entries().isEmpty() && (hint == null || attempt < STRICT_ATTEMPTS)) {
            Range range = random(member).pick(labels.entries()).values();
            long offset = random(member)
                    .between(0, Math.min(range.high().subtract(range.low()).longValue() & max, max));
            return new BigDecimal(range.low()).add(BigDecimal.valueOf(offset));
        }
        return withinLimits(member);
    }

    private @Nullable BigDecimal withinLimits(Member member) {
        Limits limits = member.definition().calibration().limits();
        if (limits == null) {
            return null;
        }
        double low = Math.max(
                limits.valid().low(),
                Math.max(limits.alarm().low(), limits.warning().low()));
        double high = Math.min(
                limits.valid().high(),
                Math.min(limits.alarm().high(), limits.warning().high()));
        low = Double.isFinite(low) ? low : high - Math.abs(high) / 2 - 1;
        high = Double.isFinite(high) ? high : low + Math.abs(low) / 2 + 1;
        double value = low + (high - low) * random(member).between(16, 48) / 64;
        return Double.isFinite(value) ? inverse.raw(member, new BigDecimal(value)) : null;
    }

    private static long reach(Storage.Zones zones) {
        int narrowest = zones.codec().tables().stream()
                .flatMap(table -> table.zones().stream())
                .mapToInt(CodecDef.Zone::bits)
                .min()
                .orElse(1);
        return (1L << (narrowest - 1)) - 1;
    }

    private int small(int most) {
        return (int) (attempt < STRICT_ATTEMPTS ? shape.between(1, most) : shape.between(0, most + attempt));
    }

    private SplitMix64 random(Member member) {
        return hints.of(member) == null ? values : shape;
    }

    private boolean givesWay(Member member) {
        return depthGivingWay > 0 || givingWay.contains(member);
    }
}
