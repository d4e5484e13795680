package io.apidae.schema.csv;

import io.apidae.schema.expr.Numerals;
import io.apidae.schema.model.ChecksumAlgorithm;
import io.apidae.schema.model.FieldType;
import io.apidae.schema.model.Notes;
import io.apidae.schema.model.NumberType;
import io.apidae.schema.model.Packing;
import io.apidae.schema.model.Text;
import io.apidae.schema.model.TextForm;
import io.apidae.schema.model.Verification;
import io.apidae.schema.source.Caps;
import io.apidae.schema.source.Place;
import io.apidae.schema.table.CellText;
import io.apidae.schema.table.RowType;
import io.apidae.schema.table.Sheet;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row, read.
 *
 * @param bits the width of one element
 * @param counts the dimensions of an array that the row's type or count gives
 */
record FieldRow(
        RowCells cells,
        RowType.Kind kind,
        int bits,
        List<Text> counts,
        boolean littleEndian,
        Packing packing,
        Verification.@Nullable Constant constant,
        RowCalibration reading) {

    static Optional<FieldRow> read(RowCells row, SheetConventions conventions) {
        String name = row.text(ColumnRole.NAME);
        boolean spare = name.matches("(?i)(spare|reserved|unused|fill|pad|padding)?[ _0-9]*");
        if (!row.has(ColumnRole.TYPE) && row.columns().has(ColumnRole.TYPE) && !spare) {
            row.error(ColumnRole.TYPE, "the row has no type");
            return Optional.empty();
        }
        Optional<TypeName> type = row.has(ColumnRole.TYPE)
                ? row.parse(ColumnRole.TYPE, TypeName::parse)
                : Optional.of(TypeName.parse(spare ? "spare" : "u"));
        try {
            return type.map(each -> read(row, each, conventions));
        } catch (IllegalArgumentException e) {
            row.error(ColumnRole.TYPE, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static FieldRow read(RowCells row, TypeName type, SheetConventions conventions) {
        RowType.Kind kind = type.kind();
        List<Text> counts = counts(row, type);
        long width = type.bits(conventions.style());
        long size = conventions.size(row);
        long bits = size == 0 ? width : size;
        if (kind == RowType.Kind.STRING
                && type.digits().isEmpty()
                && !counts.isEmpty()
                && (size == 0 || (width == 8 && (size == 8 || size == 8 * elements(counts))))) {
            bits = isFixed(counts) ? 8 * elements(counts) : 8;
            counts = isFixed(counts) ? List.of() : counts;
        } else if (width > 0 && size == width * elements(counts)) {
            bits = width;
        } else if (contradicts(type, width, size)) {
            if (size % width != 0 || !counts.isEmpty()) {
                throw new IllegalArgumentException("the type '" + row.text(ColumnRole.TYPE) + "' has " + width
                        + " bits, but the row's size is " + size);
            }
            row.warning(
                    ColumnRole.TYPE,
                    size + " bits of '" + row.text(ColumnRole.TYPE) + "' are read as an array of " + size / width);
            counts = List.of(new Text(row.place(ColumnRole.TYPE), Long.toString(size / width)));
            bits = width;
        }
        Packing packing = packing(row, type, conventions, bits);
        boolean little = packing.isPlain() && isLittleEndian(row, type, conventions, bits);
        refuseWidth(row, kind, bits, counts);
        RowCalibration reading = RowCalibration.of(row, bits);
        Verification.Constant constant =
                row.parse(ColumnRole.CONSTANT, text -> constant(text, row)).orElse(null);
        if ((kind == RowType.Kind.BOOL && !reading.isPlain()) || (kind == RowType.Kind.SPARE && constant != null)) {
            kind = RowType.Kind.UNSIGNED;
        }
        if ((!kind.isNumber() || kind == RowType.Kind.CRC) && (!reading.isPlain() || constant != null)) {
            throw new IllegalArgumentException("a row of type '" + row.text(ColumnRole.TYPE)
                    + "' takes no conversion, states, limits or constant");
        }
        return new FieldRow(row, kind, (int) bits, counts, little, packing, constant, reading);
    }

    /** An integer may be narrower than its type, as a C bit field is, and a bare "float" may be a double. */
    private static boolean contradicts(TypeName type, long width, long size) {
        if (!type.kind().isNumber() || width == 0 || size == 0 || size == width) {
            return false;
        }
        return type.kind() == RowType.Kind.FLOAT ? !type.digits().isEmpty() || width == 64 || size > 64 : size > width;
    }

    private static void refuseWidth(RowCells row, RowType.Kind kind, long bits, List<Text> counts) {
        String fault = null;
        if (bits == 0) {
            fault = "needs a size; write one such as uint16, or add --column bits=HEADING or --column bytes=HEADING";
        } else if (kind == RowType.Kind.STRING && bits % 8 != 0) {
            fault = "needs whole bytes, not " + bits + " bits";
        } else if (bits * elements(counts) > Caps.MESSAGE_BITS) {
            fault = "is larger than any packet";
        } else if (kind.isNumber()
                && (!numberKind(kind).allows((int) bits) || (kind == RowType.Kind.CRC && bits != 16))) {
            fault = "cannot have " + bits + " bits";
        }
        if (fault != null) {
            throw new IllegalArgumentException("this row of type '" + row.text(ColumnRole.TYPE) + "' " + fault);
        }
    }

    /** Returns an order of bytes that is neither big- nor little-endian, as in U3412. */
    private static Packing packing(RowCells row, TypeName type, SheetConventions conventions, long bits) {
        String digits = type.spellsOrder(conventions.style()) ? type.digits() : row.text(ColumnRole.ENDIAN);
        boolean isMixed = Packing.isOrder(digits) && !"12345678".startsWith(digits) && !"87654321".endsWith(digits);
        return isMixed && type.kind().isNumber() && bits == 8L * digits.length()
                ? new Packing(false, digits)
                : Packing.PLAIN;
    }

    private static boolean isLittleEndian(RowCells row, TypeName type, SheetConventions conventions, long bits) {
        boolean spelled = type.spellsOrder(conventions.style()) && type.digits().length() > 1;
        ByteOrder own = spelled ? TypeName.order(type.digits()) : type.order();
        ByteOrder column = row.parse(ColumnRole.ENDIAN, TypeName::order).orElse(own);
        if (own != null && !own.equals(column)) {
            throw new IllegalArgumentException("the type and the byte order of this row disagree");
        } else if (!ByteOrder.LITTLE_ENDIAN.equals(column)
                || !type.kind().isNumber()
                || bits == 8
                || (bits < 8 && !spelled)) {
            return false;
        } else if (bits % 8 != 0 || (spelled && bits != 8L * type.digits().length())) {
            throw new IllegalArgumentException("a little-endian field must fill its bytes, and this has " + bits
                    + " bits; give the whole word one row, and cut it into 'parts' in the descriptor");
        }
        return true;
    }

    private static List<Text> counts(RowCells row, TypeName type) {
        ColumnRole role = type.shape().isEmpty() ? ColumnRole.COUNT : ColumnRole.TYPE;
        String shape = type.shape().isEmpty() ? row.text(role) : type.shape();
        if (shape.isEmpty() || (role == ColumnRole.COUNT && shape.matches("[01]"))) {
            return List.of();
        }
        return Stream.of(shape.replaceAll("^[(\\[]|[)\\]]$", "").split(",|]\\[|(?<=[0-9]) ?[x×] ?(?=[1-9])", -1))
                .map(String::strip)
                .filter(count -> !count.isEmpty())
                .map(count -> new Text(row.place(role), count.equalsIgnoreCase("expand") ? Text.REST : count))
                .toList();
    }

    private static Verification.Constant constant(String text, RowCells row) {
        String[] parts = text.split("/", 2);
        return new Verification.Constant(
                row.place(ColumnRole.CONSTANT),
                CellText.integer(parts[0]),
                parts.length == 1 ? null : CellText.integer(parts[1]));
    }

    private static boolean isFixed(List<Text> counts) {
        return counts.stream().allMatch(count -> Numerals.integer(count.text()).isPresent());
    }

    /** A dimension that varies counts as 8, which keeps what follows at its place within a byte. */
    private static long elements(List<Text> counts) {
        return counts.stream()
                .map(count -> Numerals.integer(count.text()).orElse(BigInteger.valueOf(8)))
                .reduce(BigInteger.ONE, BigInteger::multiply)
                .min(BigInteger.valueOf(Caps.MESSAGE_BITS + 1L))
                .max(BigInteger.ZERO)
                .longValue();
    }

    private static NumberType.Kind numberKind(RowType.Kind kind) {
        return kind == RowType.Kind.CRC ? NumberType.Kind.UNSIGNED : NumberType.Kind.valueOf(kind.name());
    }

    Place place() {
        return cells.line().place();
    }

    boolean varies() {
        return !isFixed(counts);
    }

    long totalBits() {
        return bits * elements(counts);
    }

    NumberType number() {
        return new NumberType(numberKind(kind), bits);
    }

    FieldType type() {
        if (kind.isNumber()) {
            return new FieldType.Numeric(number(), packing);
        }
        int unit = bits % 8 == 0 ? 8 : 1;
        Text size = new Text(place(), Integer.toString(bits / unit));
        return kind == RowType.Kind.STRING
                ? new FieldType.Characters(size, new TextForm(StandardCharsets.UTF_8, null, 0))
                : new FieldType.Bytes(size, unit);
    }

    @Nullable
    Verification verification() {
        return kind == RowType.Kind.CRC
                ? new Verification.Checksum(place(), ChecksumAlgorithm.Crc.CCITT, null, null)
                : constant;
    }

    Notes notes() {
        Stream<String> written = cells.columns().cells(cells.line(), ColumnRole.DESCRIPTION).stream()
                .map(Sheet.Cell::text);
        String doc = Stream.concat(written, reading.unread().stream())
                .filter(text -> !text.isEmpty() && !text.equals(cells.text(ColumnRole.NAME)))
                .distinct()
                .collect(Collectors.joining("; "));
        return new Notes(doc, cells.text(ColumnRole.SOURCE));
    }

    /** Returns what two rows must share to be elements of one array. */
    List<Object> roundTrip() {
        Stream<String> texts = Stream.concat(
                        EnumSet.range(ColumnRole.COUNT, ColumnRole.ALARM_HIGH).stream()
                                .map(role -> cells.columns().cell(cells.line(), role)),
                        cells.columns().cells(cells.line(), ColumnRole.CONVERSION).stream())
                .map(Sheet.Cell::text);
        return List.of(
                kind,
                bits,
                littleEndian,
                packing,
                counts.stream().map(Text::text).toList(),
                texts.toList());
    }
}
