package io.apidae.schema.source;

/** The limits on a descriptor, each well above real use. The descriptor reference lists them. */
public final class Caps {
    public static final int FILE_BYTES = 32 << 20;
    public static final int TABLE_ROWS = 200_000;
    public static final int YAML_LINE_CHARACTERS = 1_000_000;
    public static final int YAML_DEPTH = 100;
    public static final int YAML_ALIASES = 10_000;
    public static final int YAML_NODES = 3_000_000;
    public static final int INCLUDED_FILES = 1_000;
    public static final int INCLUDE_DEPTH = 32;
    public static final int STRUCT_DEPTH = 32;
    public static final int EXPANDED_FIELDS = 500_000;
    public static final int EXPRESSION_DEPTH = 200;
    public static final int EXPRESSION_CHARACTERS = 10_000;
    public static final int FORMULA_CHAIN = 32;
    public static final int FORMULA_CHAIN_DEPTH = 2 * EXPRESSION_DEPTH;
    public static final int DIMENSIONS = 8;
    public static final int NAME_CHARACTERS = 200;
    public static final int MESSAGE_BYTES = 16 << 20;
    public static final int MESSAGE_BITS = 8 * MESSAGE_BYTES;

    private Caps() {}
}
