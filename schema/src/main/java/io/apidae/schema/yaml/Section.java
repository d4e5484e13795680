package io.apidae.schema.yaml;

import java.util.Arrays;
import java.util.List;

/** Every kind of map in a descriptor, with its keys. */
enum Section {
    DESCRIPTOR("apidae name doc include settings enums codecs structs packets links"),
    SETTING("type enum default from doc"),
    STRUCT("fields endian size first_byte doc source"),
    WORD_STRUCT("type parts bit0 endian doc source"),
    PACKET("apid when key priority header trailing join unsupported fields images endian size first_byte doc source"),
    IMAGE("row rows split labels start line reverse width transpose caption doc"),
    GROUND_TRACK("ground_track doc"),
    JOIN("by length head tail crc from endian count"),
    CRC("width poly init reflect reflect_out xor_out"),
    RICE_CODEC("type block reference predictor pad restricted doc source"),
    ZONES_CODEC("type word first_bit tables doc source"),
    ZONE_TABLE("if zones"),
    REPEATED_ZONE("if repeat count bits"),
    ZONE("count bits"),
    LINK("convolutional turbo ldpc line_code sync randomized reed_solomon frame channels framing record doc source"),
    CHANNEL("name packets " + Shared.CHANNEL),
    FRAMING(Shared.FRAMING + " align"),
    UNIT_FRAMING(Shared.FRAMING),
    FIXED_FRAMING(Shared.FRAMING + " size"),
    LENGTH_FRAMING(Shared.FRAMING + " marker at width endian add"),
    CONVOLUTIONAL("rate invert_g2"),
    TURBO("rate"),
    LDPC("code rate slice codewords frame_sync"),
    REED_SOLOMON("data interleave basis fill"),
    FRAME("type size spacecraft fecf fhec insert_zone count " + Shared.CHANNEL),
    CONVERSION_CASE("if " + Shared.CONVERSION),
    LIMITS("valid alarm warning"),
    PART("name bits type const mask doc source " + Shared.MEANING),
    NUMBER_FIELD(
            "a number",
            Shared.FIELD + " const mask checksum from to first_bit size until terminator " + Shared.MEANING),
    CRC_FIELD("a CRC", "name type if endian byte bit from to doc source"),
    CODED_FIELD("coded samples", "name type codec size count if byte bit doc source " + Shared.MEANING),
    BYTES_FIELD("bytes", Shared.FIELD + " size bits"),
    STRING_FIELD("a string", Shared.FIELD + " size bits charset terminator length_prefix"),
    CUC_FIELD("a CUC time", Shared.FIELD + " coarse fine pfield epoch scale"),
    CDS_FIELD("a CDS time", Shared.FIELD + " days submillis pfield epoch scale"),
    MJD_FIELD("an MJD time", Shared.FIELD + " epoch scale"),
    STRUCT_FIELD("a struct", Shared.FIELD + " size until"),
    INLINE_FIELD("a list of fields", "name fields count if endian byte bit size until first_byte doc source"),
    WORD_FIELD("a word with parts", Shared.FIELD + " parts bit0 size until"),
    DERIVED("a derived field", "name value type count if doc source enum epoch scale limits unit"),
    SPARE("a spare", "spare if byte bit doc"),
    ALIGN("an alignment", "align doc"),
    SEEK("a seek", "seek doc"),
    SPLICE("a splice", "splice if endian byte bit doc"),
    CHOICE("a switch", "switch cases byte bit doc"),
    REQUIREMENT("a requirement", "require doc");

    private static final class Shared {
        static final String FIELD = "name type count if endian byte bit doc source";
        static final String FRAMING = "type file_header prefix suffix any_version";
        static final String CHANNEL = "ocf security_header security_trailer secondary_header truncated";
        static final String CONVERSION = "poly formula table interpolation extrapolate";
        static final String MEANING = "enum " + CONVERSION + " convert epoch scale limits unit";
    }

    private static final List<String> ITEM_KEYS = Arrays.stream(values())
            .filter(Section::isItem)
            .flatMap(section -> section.keys.stream())
            .distinct()
            .toList();

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> keys;

    Section(String keys) {
        this("", keys);
    }

    Section(String description, String keys) {
        this.description = description;
        this.keys = List.of(keys.split(" ", -1));
    }

    static List<String> itemKeys() {
        return ITEM_KEYS;
    }

    static boolean isKeyOfSomeItem(String key) {
        return ITEM_KEYS.contains(key);
    }

    /** Returns whether this is an entry of a list of fields. */
    boolean isItem() {
        return !description.isEmpty();
    }

    String description() {
        return description;
    }

    List<String> keys() {
        return keys;
    }
}
