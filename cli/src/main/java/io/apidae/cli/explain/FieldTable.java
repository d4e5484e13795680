package io.apidae.cli.explain;

import io.apidae.cli.console.TextTable;
import io.apidae.cli.summary.Severities;
import io.apidae.reader.message.Words;
import io.apidae.runtime.Packet;
import io.apidae.runtime.Severity;
import io.apidae.runtime.bits.Bits;
import io.apidae.runtime.packet.PrimaryHeader;
import io.apidae.schema.layout.HeaderField;
import io.apidae.schema.layout.Member;
import io.apidae.schema.layout.Storage;
import io.apidae.schema.layout.StructLayout;
import io.apidae.schema.layout.Term;
import io.apidae.schema.layout.Terms;
import io.apidae.schema.model.Calibration;
import io.apidae.schema.model.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A packet as a table: each field's place and bytes, and its raw and converted value. */
final class FieldTable {
    private static final int ELEMENTS_SHOWN = 8;
    private static final int BYTES_IN_A_ROW = 8;
    private static final int DUMP_SHOWN = 256;
    private static final String FAILS = "<- the check fails here";
    private static final Pattern FAULT_PLACE = Pattern.compile("(?s).* \\((.*), at byte ([0-9]+)\\)");
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private final TextTable table = new TextTable(
            Set.of("bytes", "field", "raw", "value", "note"),
            "byte",
            "bit",
            "bits",
            "bytes",
            "field",
            "raw",
            "value",
            "note");
    private final byte[] bytes;
    private final boolean all;
    private long covered;
    private String faultPath = "";
    private long faultByte = -1;

    /** Takes the packet's bytes, why it was rejected if it was, and whether long arrays are to be shown whole. */
    FieldTable(byte[] bytes, String reason, boolean all) {
        this.bytes = bytes;
        this.all = all;
        Matcher place = FAULT_PLACE.matcher(reason);
        if (place.matches()) {
            faultPath = place.group(1);
            faultByte = Long.parseLong(place.group(2));
        } else if (reason.matches("(?s)'[^']+' .*")) {
            faultPath = reason.substring(1, reason.indexOf('\'', 1));
        }
    }

    void addPrimaryHeader() {
        Stream.of(HeaderField.values())
                .filter(field -> field != HeaderField.PACKET_LENGTH)
                .sorted(Comparator.comparingLong(HeaderField::bit))
                .forEach(field -> {
                    long value =
                            Bits.unsigned(bytes, 0, field.bit(), field.type().bits());
                    add(field.bit(), field.type().bits(), field.label(), "", Long.toString(value), "");
                });
        int length = PrimaryHeader.packetLength(bytes, 0);
        add(
                32,
                16,
                "packet_length",
                Integer.toString(length - PrimaryHeader.SIZE - 1),
                Words.count(length, "byte"),
                "");
    }

    /** Adds the fields of a good packet. */
    void addFields(Packet packet, StructLayout body) {
        addRows(packet, body, row -> true, true);
    }

    /** Adds those fields of a rejected packet that can be trusted. One that is too short is read as if padded. */
    void addFieldsOfRejected(Packet decoder, StructLayout body) {
        int least = (int) ((body.extent().minBits() + 7) / 8);
        int length = body.extent().fixed() ? least : Math.max(least, bytes.length);
        String fault = Packet.wrapForDiagnosis(decoder, Arrays.copyOf(bytes, length), length);
        Matcher place = FAULT_PLACE.matcher(fault);
        String unplaced = place.matches() ? place.group(1) : "";
        long trusted = 8 * Math.min(bytes.length, place.matches() ? Long.parseLong(place.group(2)) + 1 : bytes.length);
        addRows(
                decoder,
                body,
                row -> !row.path().matches(Pattern.quote(unplaced) + "([.\\[].*)?")
                        && (row.isDerived() || row.end() <= trusted),
                fault.isEmpty() && length <= bytes.length);
        if (faultByte >= 0) {
            table.add(Long.toString(faultByte), "", "", "", faultPath, "", "", FAILS);
        }
    }

    /** Unless the packet is whole, values that may be computed from other fields are left out. */
    private void addRows(Packet packet, StructLayout body, Predicate<FieldRow> trusted, boolean isWhole) {
        int shown = all ? Integer.MAX_VALUE : ELEMENTS_SHOWN;
        List<FieldRow> raw = FieldRows.of(packet, body, true, shown);
        List<FieldRow> converted = FieldRows.of(packet, body, false, shown);
        List<FieldRow> hidden = new ArrayList<>();
        for (int i = 0; i < raw.size() && trusted.test(raw.get(i)); i++) {
            FieldRow row = raw.get(i);
            boolean hasValue = i < converted.size() && (isWhole || !readsOthers(row.member()));
            if (row.isDerived() && !hasValue) {
                continue;
            }
            boolean isHidden = !row.array().isEmpty() && !row.path().equals(faultPath);
            if (!isHidden || (!hidden.isEmpty() && !hidden.get(0).array().equals(row.array()))) {
                addHidden(hidden);
            }
            if (isHidden) {
                hidden.add(row);
            } else {
                addRow(row, hasValue ? converted.get(i).text() : null);
            }
        }
        addHidden(hidden);
    }

    private static boolean readsOthers(Member member) {
        List<Term> terms = new ArrayList<>();
        Stream.ofNullable(member.reading().conversion()).forEach(term -> Terms.walk(term, terms::add));
        return member.storage() instanceof Storage.Computed || terms.stream().anyMatch(Term.Field.class::isInstance);
    }

    private void addRow(FieldRow row, @Nullable String converted) {
        Member member = row.member();
        Calibration calibration = member.definition().calibration();
        String value = converted == null ? "" : (converted + " " + calibration.unit()).strip();
        String raw = member.hasRaw() || converted == null ? row.text() : "";
        String note = converted == null
                ? ""
                : severity(calibration.limits(), member.reading().labels() == null ? converted : row.text());
        if (row.path().equals(faultPath)) {
            note = FAILS;
            faultByte = -1;
        }
        if (row.isDerived() || (member.isCoded() && !row.path().endsWith("[0]"))) {
            table.add("", "", "", "", row.path(), raw, value, note.isEmpty() && row.isDerived() ? "derived" : note);
        } else {
            add(
                    row.start(),
                    row.bits(),
                    row.path(),
                    raw,
                    value,
                    note.isEmpty() && member.isCoded() ? "coded with those below" : note);
        }
    }

    private static String severity(@Nullable Limits limits, String number) {
        if (limits == null || !number.matches("-?([0-9]+(\\.[0-9]+(E-?[0-9]+)?)?|Infinity)|NaN")) {
            return "";
        }
        Severity severity = Severities.of(Double.parseDouble(number), limits);
        return severity == Severity.NOMINAL
                ? ""
                : "outside its limits: " + severity.name().toLowerCase(Locale.ROOT);
    }

    private void addHidden(List<FieldRow> hidden) {
        if (!hidden.isEmpty()) {
            table.add(
                    "",
                    "",
                    "",
                    "",
                    hidden.get(0).array() + "[...]",
                    "",
                    "",
                    Words.count(hidden.size(), "more value") + "; --all shows them");
            hidden.stream().filter(row -> !row.isDerived()).forEach(row -> covered = Math.max(covered, row.end()));
            hidden.clear();
        }
    }

    private void add(long start, long bits, String field, String raw, String value, String note) {
        if (start > covered) {
            add(covered, start - covered, "(spare)", "", "", "");
        }
        covered = Math.max(covered, start + bits);
        int first = (int) (start / 8);
        int end = (int) Math.min(bytes.length, (start + bits + 7) / 8);
        String shown = HEX.formatHex(bytes, first, Math.min(end, first + BYTES_IN_A_ROW))
                + (end - first > BYTES_IN_A_ROW ? " ..." : "");
        if (bits > 0 && bits < 8 && end - first == 1) {
            String digits =
                    Integer.toBinaryString(0x100 | (bytes[first] & 0xFF)).substring(1);
            int from = (int) (start % 8);
            shown += " " + ".".repeat(from) + digits.substring(from, from + (int) bits)
                    + ".".repeat(8 - from - (int) bits);
        }
        table.add(
                Integer.toString(first),
                start % 8 == 0 && bits % 8 == 0 ? "" : Long.toString(start % 8),
                Long.toString(bits),
                shown,
                field,
                raw,
                value,
                note);
    }

    /** Returns the table, and then in hex the bytes that it has not reached. */
    @Override
    public String toString() {
        int from = (int) ((covered + 7) / 8);
        StringBuilder text = new StringBuilder(table.toString());
        if (from < bytes.length) {
            text.append("\n").append(Words.count(bytes.length - from, "byte")).append(" that no row above holds:\n");
        }
        int end = all ? bytes.length : Math.min(bytes.length, from + DUMP_SHOWN);
        for (int at = from; at < end; at += 16) {
            text.append(String.format(Locale.ROOT, "%6d  ", at))
                    .append(HEX.formatHex(bytes, at, Math.min(end, at + 16)))
                    .append('\n');
        }
        return text.append(end < bytes.length ? "        and more; --all shows them\n" : "")
                .toString();
    }
}
