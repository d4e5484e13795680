package io.apidae.schema.table;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns of an ICD table, each with the headings that name it. */
enum TableColumn {
    FIELD("field", "field name", "path", "parameter", "parameter name", "mnemonic"),
    NAME("name", "icd name", "title"),
    POSITION("position", "bit position", "bit offset", "start bit", "position bits", "offset bits"),
    BYTE("byte", "byte offset", "start byte", "byte position", "offset bytes", "octet"),
    BIT("bit", "bit in byte"),
    SIZE("size", "bits", "size bits", "bit length", "length bits", "bit size", "width"),
    BYTES("bytes", "size bytes", "byte length", "length bytes", "octets"),
    STRIDE("stride", "strides"),
    TYPE("type", "data type", "encoding"),
    UNIT("unit", "units"),
    COEFFICIENTS("coefficients", "coefficient", "coeffs", "polynomial", "calibration", "conversion"),
    STATES("states", "state", "enum", "enumeration", "labels"),
    VALUE("value", "sample", "sample value"),
    CONSTANT("constant", "const", "fixed value"),
    EXAMPLES("examples", "example"),
    ERRATUM("erratum", "errata");

    private final String headings;

    TableColumn(String... headings) {
        this.headings = Stream.of(headings).map(CellText::key).collect(Collectors.joining("|", "|", "|"));
    }

    static Optional<TableColumn> headed(String heading) {
        String key = "|" + CellText.key(heading) + "|";
        return Stream.of(values()).filter(each -> each.headings.contains(key)).findFirst();
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
