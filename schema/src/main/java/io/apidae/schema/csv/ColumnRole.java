package io.apidae.schema.csv;

import io.apidae.schema.table.CellText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a column can mean, each with the headings that usually name it, the more telling first. */
enum ColumnRole {
    NAME("field|path|mnemonic|tlm mnemonic|telemetry mnemonic|field name|parameter name|item name|short name"
            + "|variable name|name|parameter|variable|item|signal|telemetry point"),
    DESCRIPTION("desc|doc|title|icd name|long name|short description|long description|comment|comments|note|notes"
            + "|remarks|erratum|errata"),
    TYPE("data type|field type|raw type|encoding"),
    POSITION("bit position|bit offset|position bits|offset bits|offset in bits"),
    BYTE("start byte|byte offset|byte position|offset bytes|position bytes|offset in bytes|byte number|byte no"
            + "|first byte|octet|start octet|octet offset"),
    BIT("start bit|bit in byte|first bit|bit number|bit no"),
    /** A position whose unit the heading does not give. */
    OFFSET("start|location|pos"),
    BITS("bit length|size bits|length bits|width bits|bit size|bit width|size in bits|length in bits|num bits|n bits"
            + "|number of bits|no of bits|bit count"),
    BYTES("byte length|size bytes|length bytes|byte size|size in bytes|length in bytes|num bytes|n bytes"
            + "|number of bytes|no of bytes|byte count|octets|size octets|length octets"),
    /** A size whose unit the heading does not give. */
    SIZE("data size|field size|length|field length|data length|len|width"),
    COUNT("array size|array length|array shape|shape|dimension|dimensions|elements|repeat"),
    STRIDE("strides"),
    ENDIAN("byte order|endianness|endianess"),
    UNIT("units|eng units|engineering units|eu"),
    CONVERSION(
            "conversion formula|formula|equation|calibration|coefficients|coefficient|coeffs|polynomial|poly|convert as"),
    C0("a0|intercept|bias"),
    C1("a1|scale|scale factor|slope|gain"),
    C2("a2"),
    C3("a3"),
    C4("a4"),
    C5("a5"),
    C6("a6"),
    C7("a7"),
    STATES("state|enum|enums|enumeration|enumerations|labels|state values|discrete values"),
    CONSTANT("const|fixed value"),
    WARNING_LOW("yellow low|low yellow|warn low"),
    WARNING_HIGH("yellow high|high yellow|warn high"),
    ALARM_LOW("red low|low red"),
    ALARM_HIGH("red high|high red"),
    EXAMPLES("example"),
    APID("app id|application id"),
    PACKET("packet name"),
    SOURCE("reference"),
    IGNORE("sample|sample value|subsystem|sequence");

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList gives an immutable list.
    private final List<String> headings;

    ColumnRole(String headings) {
        this.headings = Stream.of((headings + "|" + name()).split("\\|", -1))
                .map(CellText::key)
                .toList();
    }

    static Optional<ColumnRole> headed(String heading) {
        return Stream.of(values()).filter(role -> role.rank(heading) >= 0).findFirst();
    }

    /** Returns a heading's place among this role's, or -1. */
    int rank(String heading) {
        return headings.indexOf(CellText.key(heading));
    }

    boolean takesSeveralColumns() {
        return this == DESCRIPTION || this == CONVERSION || this == IGNORE;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
